import type { Condition } from "../conditions/condition";
import { textOf } from "../emit/statement";
import { type Context, withFallbacks } from "../kinds/kind";
import { shortcut } from "../kinds/shortcut";

/** A box that an optional shortcut adds below the author's tasks. `id` is the shortcut's, and the texts are templates. */
export type ShortcutTask = {
  id: string;
  name: string;
  label: string;
  heading: string;
  ticked: boolean;
  when: Condition | null;
};

export function shortcutTasks(context: Context): ShortcutTask[] {
  const boxes = new Map<string, ShortcutTask>();
  for (const item of context.spec.shortcuts) {
    for (const statement of shortcut.emit(withFallbacks(shortcut, item, context), context)) {
      if (statement.section !== "Tasks") continue;
      const { Name, Description, GroupDescription, Flags } = statement.values;
      const name = textOf(Name);
      const texts = { label: textOf(Description), heading: textOf(GroupDescription) };
      const ticked = !textOf(Flags).includes("unchecked");
      if (!boxes.has(name)) boxes.set(name, { id: item.id, name, ...texts, ticked, when: statement.when ?? null });
    }
  }
  return [...boxes.values()];
}
