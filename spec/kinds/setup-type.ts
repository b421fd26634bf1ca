import { text, type ValuesOf, wording } from "./fields";
import type { EntryKind } from "./kind";

export const setupTypeFields = {
  label: wording({ label: "Text" }, "text"),
  name: text({ label: "Name" }),
};

export type SetupType = ValuesOf<typeof setupTypeFields>;

export const setupType: EntryKind<SetupType> = {
  label: "Setup type",
  fields: setupTypeFields,
  summary: (item) => ({ title: item.label, detail: "" }),
  check: () => [],
  emit: () => [],
};
