import { differingValues } from "../changes/diff";
import { changeOf, type Edit } from "../edits";
import type { Value } from "../kinds/fields";
import { partsOf } from "../parts";
import type { Spec } from "../schema";
import { type FieldVisit, mapFields } from "../walk-fields";
import { type Link, linksOf } from "./links";

/** The edits that pass the values of each item with such a link through `change`. */
export function rewriteLinking(
  spec: Spec,
  isWanted: (link: Link) => boolean,
  change: (visit: FieldVisit) => Value,
): Edit[] {
  const edits: Edit[] = [];
  for (const part of partsOf(spec)) {
    if (!linksOf(part).some(isWanted)) continue;
    const changed = mapFields(part.kind.fields, part.item, change);
    if (changed !== part.item) edits.push(changeOf(part.owner, differingValues(part.item, changed)));
  }
  return edits;
}
