import type { Edit, Spec } from "@/spec";
import { PLACES } from "@/spec/entries/shortcut-places";
import type { Context, Entry } from "@/spec/kinds/kind";
import { withFallbacks } from "@/spec/kinds/kind";
import { shortcut } from "@/spec/kinds/shortcut";
import type { Task } from "@/spec/kinds/task";
import { moveOptions } from "@/spec/options/option-edits";
import { type OptionNode, optionTree } from "@/spec/options/option-tree";
import { shortcutTasks } from "@/spec/options/shortcut-tasks";
import { toTyped } from "@/spec/text/template";
import type { Place } from "../../ui/tree/rows";
import { labelOf } from "./option-row";

/** A row of the tasks' tree. Tasks and shortcuts' boxes have their entry's id. */
export type TaskRow = { id: string; text: string; children: TaskRow[] } & (
  | { type: "task"; task: Entry<Task> }
  | { type: "heading"; heading: string }
  | { type: "shortcuts" | "shortcut" }
);

function rowOf({ entry, children }: OptionNode<Entry<Task>>): TaskRow {
  return { type: "task", id: entry.id, text: labelOf(entry), task: entry, children: children.map(rowOf) };
}

function shortcutRows(context: Context): TaskRow[] {
  const boxed = new Set(shortcutTasks(context).map(({ id }) => id));
  const children = context.spec.shortcuts
    .filter(({ id }) => boxed.has(id))
    .map((item): TaskRow => {
      const { title } = shortcut.summary(withFallbacks(shortcut, item, context), context);
      return { type: "shortcut", id: item.id, text: `${PLACES[item.location].label}: ${title}`, children: [] };
    });
  return children.length > 0 ? [{ type: "shortcuts", id: " shortcuts", text: "Added by shortcuts", children }] : [];
}

/** Tasks under their headings, as Setup shows them, and then the boxes that shortcuts add. */
export function taskRows(context: Context): TaskRow[] {
  const rows: TaskRow[] = [];
  for (const node of optionTree(context.spec.tasks).roots) {
    const { id, heading } = node.entry;
    const last = rows.at(-1);
    if (heading === "") rows.push(rowOf(node));
    else if (last?.type === "heading" && last.heading === heading) last.children.push(rowOf(node));
    else rows.push({ type: "heading", id: ` ${id}`, text: toTyped(heading), heading, children: [rowOf(node)] });
  }
  return [...rows, ...shortcutRows(context)];
}

/** A task that is dropped under a heading takes that heading. */
export function dropTasks(ids: readonly string[], { parent, before }: Place<TaskRow>, spec: Spec): Edit[] {
  const next = before?.type === "heading" ? before.children[0] : before;
  const nextId = next?.type === "task" ? next.id : undefined;
  if (parent?.type === "task") return moveOptions("tasks", ids, { parent: parent.id }, nextId);
  const roots = optionTree(spec.tasks).roots.map(({ entry }) => entry.id);
  const afterHeading = parent && roots[roots.indexOf(parent.children.at(-1)?.id ?? "") + 1];
  const heading = parent?.type === "heading" ? parent.heading : "";
  return moveOptions("tasks", ids, { parent: "", heading }, nextId ?? afterHeading);
}
