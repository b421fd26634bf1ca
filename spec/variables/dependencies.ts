import type { Condition } from "../conditions/condition";
import { gateFields } from "../conditions/field";
import type { Spec } from "../schema";
import { variableIn } from "../text/constants";
import { constantsIn } from "../text/template";
import { fieldsOf } from "../walk-fields";
import { findVariable, isFixed, type NamedValue } from "./find-variable";
import { defaultFolder } from "./finders";
import { type NamedValueFields, valueFields } from "./value-fields";

/** The constants in a value's default and sources, and in the condition that a recipe has for those. */
export function constantsOfValue(
  { value, sources }: Pick<NamedValueFields, "value" | "sources">,
  condition: Condition | null = null,
): string[] {
  const fields = { value: valueFields.value, sources: valueFields.sources, ...(condition && gateFields()) };
  return fieldsOf(fields, { value, sources, condition }).flatMap((visit) =>
    visit.field.control.type === "template" ? constantsIn(visit.value as string) : [],
  );
}

function partsOf(constant: string, spec: Spec): string[] {
  if (constant === "app") return constantsIn(spec.install.folder || defaultFolder(spec));
  const named = findVariable(spec, variableIn(constant) ?? "?");
  if (!named) return [];
  if (named.list === "recipes") return constantsOfValue(named.entry, named.entry.condition);
  return isFixed(named) ? constantsIn(named.entry.value) : constantsOfValue(named.entry);
}

/** The chain of constants by which a value is made of one that `isWanted`, at any depth. */
export function chainTo(name: string, isWanted: (constant: string) => boolean, spec: Spec): string[] | undefined {
  const seen = new Set<string>();
  function search(from: string): string[] | undefined {
    for (const constant of partsOf(from, spec)) {
      if (isWanted(constant)) return [constant];
      if (seen.has(constant.toLowerCase())) continue;
      seen.add(constant.toLowerCase());
      const rest = search(constant);
      if (rest) return [constant, ...rest];
    }
    return undefined;
  }
  return search(`var:${name}`);
}

export function isMarkedSecret(named: NamedValue | undefined): boolean {
  if (!named || isFixed(named)) return false;
  return named.list === "controls" ? named.entry.type === "password" : named.entry.secret;
}

/** A value that is made of a secret is one too. */
export function isSecret(name: string, spec: Spec): boolean {
  const isMarked = (constant: string): boolean => isMarkedSecret(findVariable(spec, variableIn(constant) ?? "?"));
  return isMarked(`var:${name}`) || chainTo(name, isMarked, spec) !== undefined;
}

export function holdsSecret(template: string, spec: Spec): boolean {
  return constantsIn(template).some((constant) => isSecret(variableIn(constant) ?? "?", spec));
}
