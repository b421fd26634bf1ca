import type { CodeStatement } from "../emit/statement";
import type { Context } from "../kinds/kind";
import { partsOf } from "../parts";
import { pascal } from "../pascal/code";
import { fieldsOf } from "../walk-fields";
import { type Condition, testsOf } from "./condition";
import { TESTS } from "./tests";

function* conditionsIn(context: Context): Generator<Condition> {
  for (const { kind, item } of partsOf(context.spec)) {
    // Most entries hold only plain values, and there can be thousands.
    if (!Object.values(item).some((value) => typeof value === "object" && value !== null)) continue;
    for (const { field, value, path } of fieldsOf(kind.fields, item)) {
      if (field.control.type !== "condition" || value === null) continue;
      if (!kind.unused?.(item, context).includes(path[0] ?? "")) yield value as Condition;
    }
  }
}

/** Has Setup ask all that the project's conditions want to know of the PC, before it changes anything. */
export function factStatements(context: Context): CodeStatement<never>[] {
  const facts = [...conditionsIn(context)].flatMap(testsOf).flatMap((test) => TESTS[test.type]?.facts?.(test) ?? []);
  const distinct = new Map(facts.map((fact) => [fact.text, fact]));
  return Array.from(distinct.values(), (fact) => ({ section: "Code", into: "SsFact_AskAll", code: pascal`${fact};` }));
}
