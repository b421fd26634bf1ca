import { text, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

export const configurationFields = {
  name: text({ label: "Name" }),
};

export type Configuration = ValuesOf<typeof configurationFields>;

export const configuration: EntryKind<Configuration> = {
  label: "Configuration",
  fields: configurationFields,
  summary: (item) => ({ title: item.name, detail: "" }),
  check: () => [],
  emit: () => [],
};
