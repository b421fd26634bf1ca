import { produce } from "immer";
import { z } from "zod";
import { ENTRY_KINDS, LIST_NAMES, type ListName, SECTION_NAMES, SECTIONS, type SectionName } from "./kinds";
import { changeSchema, type Fields, initialValues } from "./kinds/fields";
import type { Entry, Values } from "./kinds/kind";
import type { Owner } from "./parts";
import { entrySchema, idSchema, type Spec } from "./schema";

type SetEdit = { [S in SectionName]: { type: "set"; section: S; values: Partial<Spec[S]> } }[SectionName];

/**
 * Edits name fields and ids, never positions alone, so that edits from two tabs merge, and applying one twice
 * (after a lost reply) does no harm.
 */
export type Edit =
  | SetEdit
  | { type: "add"; list: ListName; entry: Entry; before?: string }
  | { type: "update"; list: ListName; id: string; values: Partial<Values> }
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
  forEachList("remove", () => ({ id: idSchema })),
]) as z.ZodType<Edit, Edit>;

function applyEdit(draft: Spec, edit: Edit): void {
  if (edit.type === "set") {
    Object.assign(draft[edit.section], edit.values);
    return;
  }
  const entries: Entry[] = draft[edit.list];
  const indexOf = (wanted: string | undefined): number => entries.findIndex(({ id }) => id === wanted);
  const index = indexOf(edit.type === "add" ? edit.entry.id : edit.id);
  if (edit.type === "add" && index < 0) {
    const position = indexOf(edit.before);
    entries.splice(position < 0 ? entries.length : position, 0, { ...edit.entry });
  }
  if (edit.type === "update") Object.assign(entries[index] ?? {}, edit.values);
  if (edit.type === "remove" && index >= 0) entries.splice(index, 1);
}

export function applyEdits(spec: Spec, edits: readonly Edit[]): Spec {
  return produce(spec, (draft) => {
    for (const edit of edits) applyEdit(draft, edit);
  });
}

export function changeOf(owner: Owner, values: Partial<Values>): Edit {
  return "section" in owner
    ? { type: "set", section: owner.section, values }
    : { type: "update", list: owner.list, id: owner.id, values };
}

export function createEntry(list: ListName, values: Partial<Values> = {}): Entry {
  const id = Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => (byte % 36).toString(36)).join("");
  return { ...initialValues<Fields>(ENTRY_KINDS[list].fields), ...values, id } as Entry;
}
