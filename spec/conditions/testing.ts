import fc from "fast-check";
import type { Values } from "../kinds/fields";
import { type Condition, negated } from "./condition";
import { createTest } from "./tests";

export { createTest as is };

export function isNot(type: string, values?: Values): Condition {
  return negated(createTest(type, values));
}

export function all(...of: Condition[]): Condition {
  return { type: "all", not: false, of };
}

export function any(...of: Condition[]): Condition {
  return { type: "any", not: false, of };
}

/** Nested groups of these tests, any part of which may be negated. */
export function conditionsOver(tests: readonly Condition[], depth = 3): fc.Arbitrary<Condition> {
  const leaf = fc.tuple(fc.constantFrom(...tests), fc.boolean()).map(([test, not]): Condition => ({ ...test, not }));
  if (depth === 0) return leaf;
  const of = fc.array(conditionsOver(tests, depth - 1), { minLength: 1, maxLength: 3 });
  const group = fc.record({ type: fc.constantFrom("all", "any"), not: fc.boolean(), of });
  return fc.oneof(leaf, group, group);
}
