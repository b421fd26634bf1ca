import { createEntry, type Edit } from "../edits";
import type { Values } from "../kinds/fields";
import type { Context, Entry } from "../kinds/kind";
import type { Spec } from "../schema";
import { boxesOf } from "./boxes";
import { afterClick, type Choice, NO_CHOICE } from "./choice";
import { choiceOfType } from "./component-choice";
import type { OptionList } from "./option-fields";
import { startsTicked } from "./option-tree";
import { nameFrom } from "./script-name";
import { freshList } from "./task-choice";

/** What is ticked at first among the tasks, or among the components in a setup type. Conditions and rules are not asked. */
export function plainChoice(list: OptionList, type: string, context: Context): Choice {
  const shown = boxesOf(list, context);
  const { ticked } = list === "tasks" ? freshList(shown) : choiceOfType(type, context);
  return { ...NO_CHOICE, shown, ticked, locked: new Set(shown.filter(({ fixed }) => fixed).map(({ id }) => id)) };
}

/** Changes that choice as a click in Setup would, with parents, children and radio buttons following. */
export function clickDefault(list: OptionList, type: string, id: string, context: Context): Edit[] {
  const { spec } = context;
  const ticked = afterClick(plainChoice(list, type, context), id)?.ticked;
  if (!ticked) return [];
  const update = (entry: Entry, values: Values): Edit => ({ type: "update", list, id: entry.id, values });
  if (list === "tasks" || spec.setupTypes.length === 0) {
    const changed = spec[list].filter((option) => !option.fixed && option.ticked !== ticked.has(option.id));
    return changed.map((option) => update(option, { ticked: !option.ticked }));
  }
  return spec.components
    .filter((each) => !each.fixed && each.types.includes(type) !== ticked.has(each.id))
    .map((each) => {
      const others = each.types.filter((other) => other !== type);
      return update(each, { types: ticked.has(each.id) ? [...others, type] : others });
    });
}

/** A new entry. With a label it has its lasting name at once. */
export function newOption(list: OptionList | "setupTypes", spec: Spec, values: Values & { label?: string }): Entry {
  const name = values.label ? nameFrom(values.label, new Set(spec[list].map((each) => each.name.toLowerCase()))) : "";
  const types = list === "components" ? { types: spec.setupTypes.slice(0, 1).map(({ id }) => id) } : {};
  return createEntry(list, { ...types, ...values, name });
}

/** Puts entries, in this order, in front of `before` among the children of `values.parent`. */
export function moveOptions(list: OptionList, ids: readonly string[], values: Values, before?: string): Edit[] {
  // One that is moved too is no fixed point, so the others go behind it.
  const last = before !== undefined && ids.includes(before) ? ids.indexOf(before) : ids.length;
  return ids.flatMap((id, index): Edit[] => [
    { type: "update", list, id, values },
    ...(index < last ? [{ type: "move" as const, list, id, before }] : []),
  ]);
}

/** The first call makes the customary pair, of which the first keeps what was ticked. `id` is the one to show. */
export function addSetupType(spec: Spec): { id: string; edits: Edit[] } {
  const list = "setupTypes";
  if (spec.setupTypes.length > 0) {
    const isCompactFree = !spec.setupTypes.some(({ name }) => name === "compact");
    const entry = createEntry(list, isCompactFree ? { label: "Compact installation", name: "compact" } : {});
    const last = spec.setupTypes.at(-1);
    const before = last?.custom && spec.setupTypes.length > 1 ? last.id : undefined;
    return { id: entry.id, edits: [{ type: "add", list, entry, before }] };
  }
  const full = createEntry(list, { label: "Full installation", name: "full" });
  const custom = createEntry(list, { label: "Custom installation", name: "custom", custom: true });
  const members = spec.components.map(({ id }): Edit => {
    return {
      type: "update",
      list: "components",
      id,
      values: { types: startsTicked(spec.components, id) ? [full.id] : [] },
    };
  });
  return { id: full.id, edits: [{ type: "add", list, entry: full }, { type: "add", list, entry: custom }, ...members] };
}
