import type { CodeStatement } from "../emit/statement";
import type { Context } from "../kinds/kind";
import { pascal } from "../pascal/code";
import type { Test } from "./condition";
import { TESTS } from "./tests";

// Tests are found by their shape: a kind calls this, and so it cannot import the table of kinds.
function testsIn(value: unknown): Test[] {
  if (typeof value !== "object" || value === null) return [];
  return "not" in value && !("of" in value) ? [value as Test] : Object.values(value).flatMap(testsIn);
}

/** Has Setup ask all that the project's conditions want to know of the PC, before it changes anything. */
export function factStatements({ spec }: Context): CodeStatement<never>[] {
  const facts = testsIn(spec).flatMap((test) => TESTS[test.type]?.facts?.(test) ?? []);
  const distinct = new Map(facts.map((fact) => [fact.text, fact]));
  return Array.from(distinct.values(), (fact) => ({ section: "Code", into: "SsFact_AskAll", code: pascal`${fact};` }));
}
