import { TASKS } from "../engine/entry-sections";
import { OPTIONS } from "../engine/records";
import { readChoiceConditions, readSelection } from "./conditions";
import type { Context } from "./context";
import { optionsOf, readEntries } from "./entry";
import { NameIndex } from "./name-index";
import { treeLevel } from "./tree-level";

export function readTasks(context: Context): void {
  const { tasks } = context.tables;
  for (const entry of readEntries(context, TASKS)) {
    const { values, flags, at } = entry;
    tasks.push({
      name: values.Name,
      description: values.Description,
      groupDescription: values.GroupDescription ?? "",
      components: values.Components ? readSelection(context, at("Components"), "component") : "",
      level: treeLevel(context, at("Name"), tasks),
      used: flags.has("checkablealone"),
      ...readChoiceConditions(context, entry),
      options: optionsOf(OPTIONS.task, flags),
    });
  }
  context.named.task = new NameIndex(tasks);
}
