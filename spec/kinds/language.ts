import { text, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

export const languageFields = {
  name: text({ label: "Language" }),
};

export type Language = ValuesOf<typeof languageFields>;

export const language: EntryKind<Language> = {
  label: "Language",
  fields: languageFields,
  summary: (item) => ({ title: item.name, detail: "" }),
  check: () => [],
  emit: () => [],
};
