import { changeOf, type Edit } from "../edits";
import type { Spec } from "../schema";
import { isVariableName, NAME_RULE, namedValues } from "../variables/find-variable";
import { mapVariables } from "./links";
import { rewriteLinking } from "./rewrite";
import { type EntryRef, linkMatcher, variableNameOf } from "./uses";

/** Why a field or a variable cannot take a name. */
export function nameRefusal(spec: Spec, { id }: EntryRef, name: string): string | undefined {
  if (!isVariableName(name)) return NAME_RULE;
  const other = namedValues(spec).find(
    ({ entry }) => entry.id !== id && entry.name.toLowerCase() === name.toLowerCase(),
  );
  return other && `A ${other.list === "controls" ? "field" : "variable"} is already named ${other.entry.name}.`;
}

/** Renames a field or a variable together with all its uses. */
export function renameEdits(spec: Spec, entry: EntryRef, name: string): Edit[] {
  const oldName = variableNameOf(spec, entry)?.toLowerCase();
  const rename = (found: string): string => (found.toLowerCase() === oldName ? name : found);
  const uses = rewriteLinking(spec, linkMatcher(spec, [entry]), ({ field, value }) =>
    typeof value === "string" ? mapVariables(value, field.control, rename) : value,
  );
  return [changeOf(entry, { name }), ...uses];
}
