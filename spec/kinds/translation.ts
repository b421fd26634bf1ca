import { checkTranslation, translatedRow } from "../languages/check-translation";
import { findLanguage } from "../languages/engine-languages";
import { hidden, stringField, text, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

export const translationFields = {
  /** Names the text: see `textKey` and `ownMessageKey`. */
  of: hidden(text({ label: "Original" })),
  language: hidden(text({ label: "Language" })),
  text: stringField({ label: "Translation" }, { type: "template", lines: true }),
  /** What the text said when it was translated. If empty, the translation never counts as outdated. */
  original: hidden(stringField({ label: "Translated from" }, { type: "template", lines: true })),
};

export type Translation = ValuesOf<typeof translationFields>;

/** A translation outlasts its text and its language, so that it is still there when they come back. */
export const translation: EntryKind<Translation> = {
  label: "Translation",
  fields: translationFields,
  summary: (item) => ({ title: item.text, detail: findLanguage(item.language)?.englishName ?? item.language }),
  unused: (item, context) => (translatedRow(item, context) ? ["original"] : ["original", "text"]),
  check: (item, context) => checkTranslation(item, context),
  // It is printed with the text that it translates.
  emit: () => [],
};
