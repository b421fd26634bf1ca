import { type Change, diffSpecs } from "../changes/diff";
import type { ListName } from "../kinds";
import { type Context, type Entry, type Values, withFallbacks } from "../kinds/kind";
import { entryKindOf, itemOf, kindOf, type Owner } from "../parts";
import { titleOf } from "../titles";
import { valueInWords } from "../value-in-words";
import { diffLines, type LineDiff, shortened } from "./line-diff";

/** Text of several lines is compared line by line. */
export type FieldChange = { label: string } & ({ before: string; after: string } | { diff: LineDiff });

export type ItemChange = {
  type: "added" | "removed" | "changed" | "moved";
  /** Such as "Shortcut". Empty for a section of settings. */
  kind: string;
  title: string;
  detail: string;
  fields: FieldChange[];
};

type Sides = { from: Context; to: Context; deadline: number };

const MAX_ITEMS = 300;
const MAX_FIELD_LINES = 200;

export function summaryOf(list: ListName, entry: Entry, context: Context): { title: string; detail: string } {
  const kind = entryKindOf(list, entry);
  const { title, detail } = kind.summary(withFallbacks(kind, entry, context), context);
  return { title: shortened(title || kind.label), detail: shortened(detail) };
}

function fieldChanges(owner: Owner, was: Values, values: Values, { from, to, deadline }: Sides): FieldChange[] {
  const { fields } = kindOf(owner, was);
  return Object.entries(values).map(([name, now]) => {
    const field = fields[name];
    const [label, old] = [field?.label || name, was[name] ?? field?.initial ?? ""];
    if (typeof old === "string" && typeof now === "string" && `${old}${now}`.includes("\n")) {
      return { label, diff: diffLines(old, now, { deadline, maxLines: MAX_FIELD_LINES }) };
    }
    return { label, before: shortened(valueInWords(field, old, from)), after: shortened(valueInWords(field, now, to)) };
  });
}

function describe({ edit, was = {} }: Change, sides: Sides): ItemChange {
  if (edit.type === "set") {
    const owner = { section: edit.section };
    const fields = fieldChanges(owner, was, edit.values as Values, sides);
    return { type: "changed", kind: "", title: titleOf(owner, sides.to), detail: "", fields };
  }
  const owner = { list: edit.list, id: edit.type === "add" ? String(edit.entry.id) : edit.id };
  const context = edit.type === "remove" ? sides.from : sides.to;
  const entry = itemOf(context.spec, owner) as Entry;
  return {
    type: ({ add: "added", remove: "removed", update: "changed", move: "moved" } as const)[edit.type],
    kind: entryKindOf(edit.list).label,
    ...summaryOf(edit.list, entry, context),
    fields: edit.type === "update" ? fieldChanges(owner, was, edit.values as Values, sides) : [],
  };
}

/** What differs between two designs, in the designer's words. `count` includes what is beyond the limit. */
export function itemChanges(sides: Sides): { count: number; shown: ItemChange[] } {
  const changes = diffSpecs(sides.from.spec, sides.to.spec);
  return { count: changes.length, shown: changes.slice(0, MAX_ITEMS).map((change) => describe(change, sides)) };
}
