import { z } from "zod";
import { ENTRY_KINDS, LIST_NAMES, type ListName, SECTION_NAMES, SECTIONS, type SectionName } from "./kinds";
import { changeSchema, type Fields, idSchema, initialValues, newId } from "./kinds/fields";
import type { Entry, Values } from "./kinds/kind";
import type { Owner } from "./parts";
import { entrySchema, type Spec } from "./schema";

type SetEdit = { [S in SectionName]: { type: "set"; section: S; values: Partial<Spec[S]> } }[SectionName];

/**
 * Edits name fields and ids, never positions alone, so that edits from two tabs merge, and applying one twice
 * (after a lost reply) does no harm.
 */
export type Edit =
  | SetEdit
  | { type: "add"; list: ListName; entry: Entry; before?: string }
  | { type: "update"; list: ListName; id: string; values: Partial<Values> }
  | { type: "move"; list: ListName; id: string; before?: string }
  | { type: "remove"; list: ListName; id: string };

function byKey(key: string, schemas: z.ZodObject[]): z.ZodDiscriminatedUnion {
  return z.discriminatedUnion(key, schemas as [z.ZodObject]);
}

function forEachList(type: string, shape: (fields: Fields) => z.ZodRawShape): z.ZodDiscriminatedUnion {
  const schemaFor = (list: ListName): z.ZodObject =>
    z.object({ type: z.literal(type), list: z.literal(list), ...shape(ENTRY_KINDS[list].fields) });
  return byKey("list", LIST_NAMES.map(schemaFor));
}

function setSchema(section: SectionName): z.ZodObject {
  return z.object({
    type: z.literal("set"),
    section: z.literal(section),
    values: changeSchema(SECTIONS[section].fields),
  });
}

export const editSchema = z.discriminatedUnion("type", [
  byKey("section", SECTION_NAMES.map(setSchema)),
  forEachList("add", (fields) => ({ entry: entrySchema(fields), before: idSchema.optional() })),
  forEachList("update", (fields) => ({ id: idSchema, values: changeSchema(fields) })),
  forEachList("move", () => ({ id: idSchema, before: idSchema.optional() })),
  forEachList("remove", () => ({ id: idSchema })),
]) as z.ZodType<Edit, Edit>;

/** A list by id, in order, so that a long batch of edits does not search it each time. */
type EntryMap = Map<string, Entry>;

function insertBefore(entries: EntryMap, entry: Entry, before: string | undefined): void {
  const following = before !== undefined && entries.has(before) ? [...entries.values()] : [];
  entries.set(entry.id, entry);
  for (const moved of following.slice(following.findIndex(({ id }) => id === before))) {
    entries.delete(moved.id);
    entries.set(moved.id, moved);
  }
}

function editList(entries: EntryMap, edit: Exclude<Edit, SetEdit>): void {
  const existing = entries.get(edit.type === "add" ? edit.entry.id : edit.id);
  if (edit.type === "add" && !existing) insertBefore(entries, edit.entry, edit.before);
  if (edit.type === "update" && existing) entries.set(edit.id, { ...existing, ...edit.values } as Entry);
  if (edit.type === "move" && existing && edit.before !== edit.id) {
    entries.delete(edit.id);
    insertBefore(entries, existing, edit.before);
  }
  if (edit.type === "remove") entries.delete(edit.id);
}

/** What the edits do not touch keeps its identity. */
export function applyEdits(spec: Spec, edits: readonly Edit[]): Spec {
  const next = { ...spec };
  const lists = new Map<ListName, EntryMap>();
  for (const edit of edits) {
    if (edit.type === "set") {
      Object.assign(next, { [edit.section]: { ...next[edit.section], ...edit.values } });
      continue;
    }
    const entries = lists.get(edit.list) ?? new Map(spec[edit.list].map((entry: Entry) => [entry.id, entry]));
    lists.set(edit.list, entries);
    editList(entries, edit);
  }
  for (const [list, entries] of lists) Object.assign(next, { [list]: [...entries.values()] });
  return next;
}

export function changeOf(owner: Owner, values: Partial<Values>): Edit {
  return "section" in owner
    ? { type: "set", section: owner.section, values }
    : { type: "update", list: owner.list, id: owner.id, values };
}

export function createEntry(list: ListName, values: Partial<Values> = {}): Entry {
  return { ...initialValues<Fields>(ENTRY_KINDS[list].fields), ...values, id: newId() } as Entry;
}
