import { asSource, isSameSource } from "../code/script-map";
import { mergeTexts } from "../code/text-change";
import { applyEdits, changeOf, type Edit, ownerOf } from "../edits";
import type { ListName } from "../kinds";
import { initialValues } from "../kinds/fields";
import type { Entry, Values } from "../kinds/kind";
import { type FieldRef, kindOf, type Owner } from "../parts";
import type { Spec } from "../schema";
import { type Change, differingValues } from "./diff";
import { isSameValue } from "./same-value";

/**
 * A change that was held back because someone else got there first. `mine` would carry it out all the same: it sets the
 * one field that both changed, adds the entry that they deleted, or removes the entry that they changed.
 */
export type Conflict = { field: FieldRef; mine: Edit };

export type Merged = { spec: Spec; conflicts: Conflict[] };

function itemFinder(spec: Spec): (owner: Owner) => Values | undefined {
  const lists = new Map<ListName, Map<string, Entry>>();
  return (owner) => {
    if ("section" in owner) return spec[owner.section];
    const entries = lists.get(owner.list) ?? new Map(spec[owner.list].map((entry: Entry) => [entry.id, entry]));
    lists.set(owner.list, entries);
    return entries.get(owner.id);
  };
}

/**
 * Applies the changes of one `diffSpecs` to a spec that may have moved on, without overwriting anything. Edits to
 * different parts of a code text are joined, unless that text has an `unsettled` conflict, whose `mine` they belong in.
 */
export function mergeChanges(spec: Spec, changes: readonly Change[], unsettled: readonly Conflict[] = []): Merged {
  const find = itemFinder(spec);
  const edits: Edit[] = [];
  const conflicts: Conflict[] = [];

  function mergeValues(owner: Owner, values: Partial<Values>, was: Values, current: Values): void {
    for (const [name, value] of Object.entries(values)) {
      if (isSameValue(current[name], value)) continue;
      const mine = changeOf(owner, { [name]: value });
      if (isSameValue(current[name], was[name])) {
        edits.push(mine);
        continue;
      }
      const field = { ...owner, name };
      const source = name === "text" ? asSource(field) : undefined;
      const mayJoin = source && !unsettled.some((conflict) => isSameSource(source, asSource(conflict.field)));
      const text = mayJoin && mergeTexts(String(was[name]), String(value), String(current[name]));
      if (text) edits.push(changeOf(owner, { text }));
      else conflicts.push({ field, mine });
    }
  }

  for (const { edit, was = {} } of changes) {
    const owner = ownerOf(edit);
    const current = find(owner);
    if (edit.type === "add" && current) {
      // It was saved before, or both added an entry whose id is fixed, such as a standard page.
      const initial = { ...initialValues(kindOf(owner, current).fields), id: edit.entry.id };
      edits.push({ type: "move", list: edit.list, id: edit.entry.id, before: edit.before });
      mergeValues(owner, differingValues(initial, edit.entry), initial, current);
    } else if (edit.type === "update" && !current) {
      const entry = { ...was, ...edit.values, id: edit.id } as Entry;
      conflicts.push({ field: owner, mine: { type: "add", list: edit.list, entry } });
    } else if (edit.type === "remove" && current && !isSameValue(current, was)) {
      conflicts.push({ field: owner, mine: edit });
    } else if ("values" in edit && current) {
      mergeValues(owner, edit.values, was, current);
    } else {
      edits.push(edit);
    }
  }
  return { spec: applyEdits(spec, edits), conflicts };
}
