import { template, text, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

export const translationFields = {
  of: text({ label: "Original" }),
  language: text({ label: "Language" }),
  text: template({ label: "Text" }),
  original: template({ label: "Translated from" }),
};

export type Translation = ValuesOf<typeof translationFields>;

export const translation: EntryKind<Translation> = {
  label: "Translation",
  fields: translationFields,
  summary: (item) => ({ title: item.text, detail: "" }),
  check: () => [],
  emit: () => [],
};
