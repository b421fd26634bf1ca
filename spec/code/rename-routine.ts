import { differingValues } from "../changes/diff";
import { changeOf, type Edit } from "../edits";
import type { Control } from "../kinds/fields";
import { partsOf } from "../parts";
import type { Spec } from "../schema";
import { mapFields } from "../walk-fields";

// Quoted arguments and plain braces are matched so that they are passed over.
const CALLS: Partial<Record<Control["type"], RegExp>> = {
  function: /'[^']*'|()\b([a-z_]\w*)/gi,
  template: /\{\{|(\{code:)(\w+)/gi,
};

/** The edits that make the designer's fields call a routine by its new name. */
export function renameRoutineInFields(spec: Spec, oldName: string, name: string): Edit[] {
  const rename = (token: string, start?: string, found?: string): string =>
    found?.toLowerCase() === oldName.toLowerCase() ? start + name : token;
  return [...partsOf(spec)].flatMap(({ kind, item, owner }) => {
    const changed = mapFields(kind.fields, item, ({ field, value }) => {
      const pattern = CALLS[field.control.type];
      return pattern && typeof value === "string" ? value.replace(pattern, rename) : value;
    });
    return changed === item ? [] : changeOf(owner, differingValues(item, changed));
  });
}
