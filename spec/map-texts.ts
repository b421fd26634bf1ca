import { differingValues } from "./changes/diff";
import { applyEdits, changeOf, type Edit } from "./edits";
import { type Part, partsOf } from "./parts";
import type { Spec } from "./schema";
import { type FieldVisit, mapFields } from "./walk-fields";

export type TextVisit = Omit<FieldVisit, "value"> & Part & { text: string };

const FIXED_FORMS = new Set(["choice", "color", "reference"]);

/** Passes every free text of a design through `change`, also those inside rows and conditions. */
export function mapTexts(spec: Spec, change: (visit: TextVisit) => string): Spec {
  const edits: Edit[] = [];
  for (const part of partsOf(spec)) {
    const changed = mapFields(part.kind.fields, part.item, ({ field, value, path }) =>
      typeof value === "string" && value !== "" && !FIXED_FORMS.has(field.control.type)
        ? change({ ...part, field, path, text: value })
        : value,
    );
    if (changed !== part.item) edits.push(changeOf(part.owner, differingValues(part.item, changed)));
  }
  return applyEdits(spec, edits);
}
