import { gateFields } from "../conditions/field";
import { hidden, reference, text, type ValuesOf, wording } from "./fields";
import type { EntryKind } from "./kind";

export const taskFields = {
  label: wording({ label: "Text" }, "caption"),
  name: text({ label: "Name" }),
  parent: hidden(reference({ label: "Inside" }, "tasks", "The top")),
  ...gateFields(),
};

export type Task = ValuesOf<typeof taskFields>;

export const task: EntryKind<Task> = {
  label: "Task",
  fields: taskFields,
  summary: (item) => ({ title: item.label, detail: "" }),
  check: () => [],
  emit: () => [],
};
