import { languageId } from "@/compiler/engine/parameter-kinds";
import { droppedLanguages } from "../import/dropped/languages";
import { findLanguage } from "../languages/engine-languages";
import { DOCUMENT_PAGES, languageEntry } from "../languages/language-entry";
import { changeStandardPage, isSwitchedOn, standardPageOf } from "../wizard/standard-pages";
import { keptAssetsField, SCRIPT_GROUP, scriptFields } from "../written/script-fields";
import { asset, hidden, text, type ValuesOf } from "./fields";
import { type EntryKind, error, warning } from "./kind";

export const languageFields = {
  /** As in `ENGINE_LANGUAGES`, such as `german`. */
  name: hidden(text({ label: "Language" })),
  license: asset({ label: "Licence" }, "document"),
  infoBefore: asset({ label: "Readme before installing" }, "document"),
  infoAfter: asset({ label: "Readme after installing" }, "document"),
  scriptName: text({ label: "Name in the script", help: "For /LANG= and {language}.", group: SCRIPT_GROUP }),
  messagesFile: text({
    label: "Message files",
    help: "With commas between them. Later ones override.",
    group: SCRIPT_GROUP,
  }),
  keptAssets: keptAssetsField(),
  ...scriptFields(),
};

export type Language = ValuesOf<typeof languageFields>;

export const language: EntryKind<Language> = {
  label: "Language",
  fields: languageFields,

  fallbacks: ({ name }) => ({ scriptName: name, messagesFile: findLanguage(name)?.messagesFile }),

  summary({ name }) {
    const known = findLanguage(name);
    return { title: known?.englishName ?? name, detail: known?.nativeName ?? "" };
  },

  *check(item, context) {
    const { spec } = context;
    const title = findLanguage(item.name)?.englishName ?? (item.messagesFile && item.name);
    const removal = { title: "Remove it", edits: [{ type: "remove", list: "languages", id: item.id } as const] };
    if (!title) {
      const message = `Setup has no language "${item.name}". Use a name such as english or brazilianportuguese.`;
      return yield error("name", "unknown-language", message, removal);
    }
    if (spec.languages.find(({ name }) => name === item.name)?.id !== item.id) {
      return yield error("name", "duplicate-language", `${title} is in the list twice.`, removal);
    }
    if (languageId.parse(item.scriptName) === undefined) {
      yield error("scriptName", "invalid-name", `For this name, use ${languageId.expected}.`);
    }
    yield* droppedLanguages(item.messagesFile);
    const hasLicence = item.license !== "" || standardPageOf(spec, "license").document !== "";
    if (!hasLicence && isSwitchedOn(spec, "license") && spec.languages.some(({ license }) => license !== "")) {
      yield warning(
        "license",
        "no-licence",
        `In ${title} there is no licence, so Setup installs without asking to accept one.`,
      );
    }
    for (const page of DOCUMENT_PAGES) {
      if (item[page] === "" || item.asWritten || isSwitchedOn(spec, page)) continue;
      const fix = { title: "Show the page", edits: changeStandardPage(spec, page, { shown: true }) };
      yield warning(page, "unshown-document", `Nobody sees this ${title} document, as its page is switched off.`, fix);
    }
  },

  emit: (item, { spec }) => languageEntry(item, spec),
};
