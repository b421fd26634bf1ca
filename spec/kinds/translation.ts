import { findLanguage } from "../languages/engine-languages";
import { projectLanguages, speaks } from "../languages/project-languages";
import { originalText } from "../languages/translations";
import { hidden, stringField, text, type ValuesOf } from "./fields";
import { type EntryKind, error } from "./kind";

export const translationFields = {
  /** Names the text: see `textKey` and `ownMessageKey`. */
  of: hidden(text({ label: "Original" })),
  language: hidden(text({ label: "Language" })),
  text: stringField({ label: "Translation" }, { type: "template", lines: true }),
  /** What the text said when it was translated. If empty, the translation never counts as outdated. */
  original: hidden(stringField({ label: "Translated from" }, { type: "template", lines: true })),
};

export type Translation = ValuesOf<typeof translationFields>;

/** One whose text is empty or whose language is not in the project is kept, but not used. */
export const translation: EntryKind<Translation> = {
  label: "Translation",
  fields: translationFields,
  summary: (item) => ({ title: item.text, detail: findLanguage(item.language)?.englishName ?? item.language }),
  unused({ of, language }, { spec }) {
    const standsIn =
      of.startsWith("messages/") || (originalText(spec, of) && language !== projectLanguages(spec)[0].name);
    return standsIn && speaks(spec, language) ? ["original"] : ["original", "text"];
  },
  // The rest needs the kinds of other entries: see `checkTranslations`.
  check: ({ language }, { spec }) =>
    findLanguage(language) || speaks(spec, language)
      ? []
      : [error("language", "unknown-language", `Setup has no language "${language}".`)],
  // It is printed with the text that it translates.
  emit: () => [],
};
