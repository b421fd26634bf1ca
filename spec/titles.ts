import { type Context, type Entry, type Values, withFallbacks } from "./kinds/kind";
import { entryKindOf, type FieldRef, itemOf, kindOf, type Owner } from "./parts";

/** What the author calls a section or an entry. Pass `item` if it is at hand, or no longer in the spec. */
export function titleOf(
  owner: Owner,
  context: Context,
  item: Values | undefined = itemOf(context.spec, owner),
): string {
  if ("section" in owner || !item) return kindOf(owner).label;
  const kind = entryKindOf(owner.list, item);
  return kind.summary(withFallbacks(kind, item as Entry, context), context).title || kind.label;
}

/** Such as "Install path › Data". */
export function placeOf(
  field: FieldRef,
  context: Context,
  item: Values | undefined = itemOf(context.spec, field),
): string {
  return [titleOf(field, context, item), kindOf(field, item).fields[field.name ?? ""]?.label]
    .filter(Boolean)
    .join(" › ");
}
