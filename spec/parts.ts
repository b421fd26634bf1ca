import { ENTRY_KINDS, LIST_NAMES, type ListName, SECTION_NAMES, SECTIONS, type SectionName } from "./kinds";
import { type Context, type Entry, type EntryKind, type Kind, type Values, withFallbacks } from "./kinds/kind";

/** A settings section, or one entry of a list. */
export type Owner = { section: SectionName } | { list: ListName; id: string };

/** An owner, or one of its fields. */
export type FieldRef = Owner & { name?: string };

export type Part = { kind: Kind; item: Values; owner: Owner };

export function kindOf(owner: Owner): Kind {
  return ("section" in owner ? SECTIONS[owner.section] : ENTRY_KINDS[owner.list]) as Kind;
}

export function entryKindOf(list: ListName): EntryKind {
  return ENTRY_KINDS[list] as unknown as EntryKind;
}

/** Every section and entry of the spec, with empty fields replaced by what they stand for. */
export function* resolvedParts(context: Context): Generator<Part> {
  const resolve = (owner: Owner, item: Values): Part => {
    const kind = kindOf(owner);
    return { kind, item: withFallbacks(kind, item, context), owner };
  };
  for (const section of SECTION_NAMES) yield resolve({ section }, context.spec[section]);
  for (const list of LIST_NAMES) {
    for (const entry of context.spec[list] as Entry[]) yield resolve({ list, id: entry.id }, entry);
  }
}
