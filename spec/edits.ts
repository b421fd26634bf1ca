import { z } from "zod";
import { ENTRY_KINDS, LIST_NAMES, type ListName, SECTION_NAMES, SECTIONS, type SectionName } from "./kinds";
import { changeSchema, idSchema, initialValues, newId } from "./kinds/fields";
import type { Entry, Values } from "./kinds/kind";
import { entryKindOf, type Owner } from "./parts";
import { entrySchema, type ListShape, type Spec } from "./schema";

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

function forEachList(type: string, shape: (kind: ListShape) => z.ZodRawShape): z.ZodDiscriminatedUnion {
  const schemaFor = (list: ListName): z.ZodObject =>
    z.object({ type: z.literal(type), list: z.literal(list), ...shape(ENTRY_KINDS[list]) });
  return byKey("list", LIST_NAMES.map(schemaFor));
}

function setSchema(section: SectionName): z.ZodObject {
  return z.object({
    type: z.literal("set"),
    section: z.literal(section),
    values: changeSchema(SECTIONS[section].fields),
  });
}

/** An update does not name its entry's variant, so `applyEdits` holds it to that. */
function updateSchema({ fields, variants }: ListShape): z.ZodType {
  return variants ? z.record(z.string(), z.json()) : changeSchema(fields);
}

export class EditError extends Error {}

function updated(list: ListName, entry: Entry, values: Partial<Values>): Entry {
  if (!ENTRY_KINDS[list].variants) return { ...entry, ...values } as Entry;
  const { label, fields } = entryKindOf(list, entry);
  const parsed = changeSchema(fields).safeParse(values);
  if (!parsed.success) throw new EditError(`The change does not fit "${label}". ${z.prettifyError(parsed.error)}`);
  return { ...entry, ...(parsed.data as Values) };
}

export const editSchema = z.discriminatedUnion("type", [
  byKey("section", SECTION_NAMES.map(setSchema)),
  forEachList("add", (kind) => ({ entry: entrySchema(kind), before: idSchema.optional() })),
  forEachList("update", (kind) => ({ id: idSchema, values: updateSchema(kind) })),
  forEachList("move", () => ({ id: idSchema, before: idSchema.optional() })),
  forEachList("remove", () => ({ id: idSchema })),
]) as z.ZodType<Edit, Edit>;

/** A list taken apart, so that a long batch of edits does not copy it each time. */
type OpenList = { order: string[]; entries: Map<string, Entry> };

function openList(entries: Entry[]): OpenList {
  return { order: entries.map(({ id }) => id), entries: new Map(entries.map((entry) => [entry.id, entry])) };
}

function editList({ order, entries }: OpenList, edit: Exclude<Edit, SetEdit>): void {
  const id = edit.type === "add" ? edit.entry.id : edit.id;
  const existing = entries.get(id);
  const place = (before: string | undefined): void => {
    order.splice(before !== undefined && entries.has(before) ? order.indexOf(before) : order.length, 0, id);
  };
  if (edit.type === "add" && !existing) {
    place(edit.before);
    entries.set(id, edit.entry);
  }
  if (!existing) return;
  if (edit.type === "update") entries.set(id, updated(edit.list, existing, edit.values));
  if (edit.type === "move" && edit.before !== id) {
    order.splice(order.indexOf(id), 1);
    place(edit.before);
  }
  if (edit.type === "remove") {
    order.splice(order.indexOf(id), 1);
    entries.delete(id);
  }
}

/** What the edits do not touch keeps its identity. */
export function applyEdits(spec: Spec, edits: readonly Edit[]): Spec {
  if (edits.length === 0) return spec;
  const next = { ...spec };
  const lists = new Map<ListName, OpenList>();
  for (const edit of edits) {
    if (edit.type === "set") {
      Object.assign(next, { [edit.section]: { ...next[edit.section], ...edit.values } });
      continue;
    }
    const list = lists.get(edit.list) ?? openList(spec[edit.list]);
    lists.set(edit.list, list);
    editList(list, edit);
  }
  for (const [name, { order, entries }] of lists) Object.assign(next, { [name]: order.map((id) => entries.get(id)) });
  return next;
}

export function ownerOf(edit: Edit): Owner {
  if (edit.type === "set") return { section: edit.section };
  return { list: edit.list, id: edit.type === "add" ? edit.entry.id : edit.id };
}

export function changeOf(owner: Owner, values: Partial<Values>): Edit {
  return "section" in owner
    ? { type: "set", section: owner.section, values }
    : { type: "update", list: owner.list, id: owner.id, values };
}

export function createEntry(list: ListName, values: Partial<Values> = {}): Entry {
  return { ...initialValues(entryKindOf(list, values).fields), ...values, id: newId() } as Entry;
}
