import type { Condition } from "../conditions/condition";
import { gateOf } from "../conditions/field";
import type { Context } from "../kinds/kind";
import { traitsOf } from "./emit-option";
import type { Option, OptionList, OptionRule } from "./option-fields";
import { optionTree, startsTicked } from "./option-tree";
import { scriptName } from "./script-name";
import { shortcutTasks } from "./shortcut-tasks";

/** A component or a task, with all that decides how it behaves in Setup's list. */
export type Box = Record<"radio" | "alone" | "apart" | "fixed" | "ticked" | "tickedOnce", boolean> & {
  id: string;
  name: string;
  label: string;
  heading: string;
  depth: number;
  parent?: string;
  needs: readonly string[];
  rules: readonly OptionRule[];
  when: Condition | null;
  isShortcut: boolean;
};

type Gated = Option & { condition: Condition | null; component?: string; heading?: string; tickedOnce?: boolean };

const PLAIN = { radio: false, alone: false, apart: false, fixed: false, tickedOnce: false, depth: 0 };

/** Every box that the list can have, in its order. */
export function boxesOf(list: OptionList, context: Context): Box[] {
  const { spec } = context;
  const { ordered, byId } = optionTree<Gated>(spec[list]);
  const own = ordered.map(
    ({ entry, depth, parent }): Box => ({
      ...traitsOf(list, entry, spec),
      id: entry.id,
      name: scriptName(spec[list], entry.id),
      label: entry.label,
      heading: parent ? "" : (entry.heading ?? ""),
      depth,
      parent: parent?.entry.id,
      fixed: entry.fixed,
      ticked: startsTicked(spec[list], entry.id),
      tickedOnce: entry.tickedOnce ?? false,
      needs: entry.needs.filter((id) => byId.has(id)),
      rules: entry.rules,
      when: gateOf({ component: "", ...entry }),
      isShortcut: false,
    }),
  );
  const added = list === "tasks" ? shortcutTasks(context) : [];
  return [...own, ...added.map((box) => ({ ...PLAIN, ...box, needs: [], rules: [], isShortcut: true }))];
}

/** The boxes whose condition holds, and whose parents' does. */
export function offeredOf(boxes: readonly Box[], holds: (when: Condition | null) => boolean): Box[] {
  const offered = new Map<string, Box>();
  for (const box of boxes) {
    if ((box.parent === undefined || offered.has(box.parent)) && holds(box.when)) offered.set(box.id, box);
  }
  return [...offered.values()];
}

export function childrenOf(box: Box, shown: readonly Box[]): Box[] {
  return shown.filter(({ parent }) => parent === box.id);
}

/** The unbroken run of radio buttons that a box is in. Empty for a check box. */
export function groupOf(box: Box, shown: readonly Box[]): Box[] {
  if (!box.radio) return [];
  const siblings = shown.filter(({ parent }) => parent === box.parent);
  const at = siblings.indexOf(box);
  const breaks = (other: Box): boolean => !other.radio || other.heading !== box.heading;
  const start = siblings.findLastIndex((other, index) => index < at && breaks(other)) + 1;
  const end = siblings.findIndex((other, index) => index > at && breaks(other));
  return siblings.slice(start, end < 0 ? undefined : end);
}
