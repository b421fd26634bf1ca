import type { Values } from "../kinds/fields";

/** One question, such as whether a component is chosen. `TESTS` has the types and their fields. */
export type Test = Values & { type: string; not: boolean };

export type Group = { type: "all" | "any"; not: boolean; of: Condition[] };

export type Condition = Group | Test;

export function isGroup(condition: Condition): condition is Group {
  return condition.type === "all" || condition.type === "any";
}

/** What does not change keeps its identity. */
export function mapTests(condition: Condition, change: (test: Test) => Condition): Condition {
  if (!isGroup(condition)) return change(condition);
  const of = condition.of.map((inner) => mapTests(inner, change));
  return of.some((inner, index) => inner !== condition.of[index]) ? { ...condition, of } : condition;
}

export function testsOf(condition: Condition): Test[] {
  return isGroup(condition) ? condition.of.flatMap(testsOf) : [condition];
}

export function allOf(...conditions: (Condition | null)[]): Condition | null {
  const of = conditions.filter((condition) => condition !== null);
  return of.length > 1 ? { type: "all", not: false, of } : (of[0] ?? null);
}

export function negated(condition: Condition): Condition {
  return { ...condition, not: !condition.not };
}

/** Stands where a field needs a condition, and the build has found that it cannot hold. */
export const NEVER: Condition = { type: "always", not: true };
