import type { Statement } from "../emit/statement";
import type { Context } from "../kinds/kind";
import { pascal } from "../pascal/code";
import { usualKey } from "../registry/shared-keys";
import type { Condition } from "./condition";
import { conditionCode } from "./condition-code";
import { gateOf } from "./field";

const CLASSES = /^software\\classes(\\|$)/;

/** When the project registers file types: never, always, or under the conditions of its registry values and recipes. */
export function whenClassesChange({ spec }: Context): Condition | boolean {
  const values = spec.registry.filter((value) => !value.asWritten && CLASSES.test(usualKey(value)));
  const recipes = spec.recipes.filter(({ type }) => type === "fileType" || type === "urlProtocol");
  const gates = new Map([...values, ...recipes].map(gateOf).map((gate) => [JSON.stringify(gate), gate]));
  const of = [...gates.values()].filter((gate) => gate !== null);
  return gates.size > of.length || (of.length > 0 && { type: "any", not: false, of });
}

const DIRECTIVES = {
  CreateUninstallRegKey: { usual: true, hook: "SsListing_IsWanted" },
  ChangesAssociations: { usual: false, hook: "SsFileTypes_NeedRefresh" },
};

/** A directive that takes a function. That is a hook, as hooks come after the author's code, which it may call. */
export function* conditionalDirective<FieldName extends string>(
  name: keyof typeof DIRECTIVES,
  when: Condition | boolean,
  field: FieldName,
  context: Context,
): Generator<Statement<FieldName>> {
  const { usual, hook } = DIRECTIVES[name];
  if (when === usual) return;
  const fixed = when ? "yes" : "no";
  yield { section: "Setup", values: { [name]: [typeof when === "boolean" ? fixed : hook, field] } };
  if (typeof when === "boolean") return;
  yield { section: "Code", into: hook, code: pascal`Result := ${conditionCode(when, context)};`, field };
}
