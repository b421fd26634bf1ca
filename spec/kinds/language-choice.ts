import type { EntryStatement } from "../emit/statement";
import { ENGLISH } from "../languages/engine-languages";
import { languageEntry } from "../languages/language-entry";
import { projectLanguages } from "../languages/project-languages";
import { reusedMessagesCode } from "../languages/reused-messages";
import { unlessDefault } from "../written/settings";
import { choice, reference, toggle, type ValuesOf } from "./fields";
import type { Kind } from "./kind";

export const languageChoiceFields = {
  ask: choice({ label: "Ask for the language" }, [
    { value: "auto", label: "If none matches the PC" },
    { value: "yes", label: "Always" },
    { value: "no", label: "Never" },
  ]),
  detect: choice({ label: "Suggest" }, [
    { value: "uilanguage", label: "Windows' display language" },
    { value: "locale", label: "Windows' regional format" },
    { value: "none", label: "The default language" },
  ]),
  default: reference({ label: "Default language", help: "For PCs that match none." }, "languages", "The first"),
  remember: toggle({ label: "Keep the language on upgrades" }, true),
};

export type LanguageChoice = ValuesOf<typeof languageChoiceFields>;

export const languageChoice: Kind<LanguageChoice> = {
  label: "Choice of language",
  fields: languageChoiceFields,
  unused: (_item, { spec }) =>
    projectLanguages(spec).length > 1 || spec.languages.length > 1 ? [] : ["ask", "detect", "default", "remember"],
  check: () => [],

  *emit({ ask, detect, default: defaultId, remember }, { spec }) {
    yield* reusedMessagesCode(spec);
    if (spec.languages.length === 0 && !spec.product.asWritten) {
      // Without an entry the engine would call the language "default", in conditions and in {language}.
      yield { section: "Languages", values: { Name: ENGLISH.name, MessagesFile: ENGLISH.messagesFile } };
    }
    if (projectLanguages(spec).length === 1 && !spec.product.asWritten) return;
    yield {
      section: "Setup",
      values: {
        ShowLanguageDialog: [unlessDefault(ask, "yes", spec), "ask"],
        LanguageDetectionMethod: [detect === "uilanguage" ? "" : detect, "detect"],
        UsePreviousLanguage: [remember ? "" : "no", "remember"],
      },
    };
    // The engine's default is the first entry. The language says the same line again, and it is printed once.
    for (const item of spec.languages.filter(({ id }) => id === defaultId)) {
      for (const line of languageEntry(item, spec)) {
        if (line.section === "Languages") yield line as EntryStatement<never>;
      }
    }
  },
};
