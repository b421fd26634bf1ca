import type { TextRange } from "./code/text-range";
import { ENTRY_KINDS, LIST_NAMES, type ListName, SECTION_NAMES, SECTIONS, type SectionName } from "./kinds";
import { type Context, type Entry, type EntryKind, type Kind, type Values, withFallbacks } from "./kinds/kind";
import type { Spec } from "./schema";

/** A settings section, or one entry of a list. */
export type Owner = { section: SectionName } | { list: ListName; id: string };

/** An owner, or one of its fields. `range` is a place in a field that holds code. */
export type FieldRef = Owner & { name?: string; range?: TextRange };

export type Part = { kind: Kind; item: Values; owner: Owner };

export function kindOf(owner: Owner, item?: Values): Kind {
  return ("section" in owner ? SECTIONS[owner.section] : entryKindOf(owner.list, item)) as unknown as Kind;
}

/** Without an item, a list with variants gives only the fields that they share. */
export function entryKindOf(list: ListName, item?: Partial<Values>): EntryKind {
  const kind = ENTRY_KINDS[list] as unknown as EntryKind;
  return kind.variants?.[String(item?.type)] ?? kind;
}

export function itemOf(spec: Spec, owner: Owner): Values | undefined {
  return "section" in owner ? spec[owner.section] : (spec[owner.list] as Entry[]).find(({ id }) => id === owner.id);
}

/** Every section and entry of the spec, as stored. */
export function* partsOf(spec: Spec): Generator<Part> {
  for (const section of SECTION_NAMES) yield { kind: kindOf({ section }), item: spec[section], owner: { section } };
  for (const list of LIST_NAMES) {
    for (const item of spec[list] as Entry[])
      yield { kind: entryKindOf(list, item), item, owner: { list, id: item.id } };
  }
}

/** The same, with empty fields replaced by what they stand for. */
export function* resolvedParts(context: Context): Generator<Part> {
  for (const part of partsOf(context.spec)) yield { ...part, item: withFallbacks(part.kind, part.item, context) };
}
