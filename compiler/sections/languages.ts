import type { Place } from "../diagnostics/problems";
import { defaultsOf, LANGUAGE_DIRECTIVES } from "../engine/directives";
import { LANGUAGES } from "../engine/entry-sections";
import { MESSAGE_IDS, OPTIONAL_MESSAGES } from "../engine/message-ids";
import { splitList } from "../engine/value-kinds";
import { findEncoding } from "../source/decode-text";
import type { Phrase } from "../source/source-line";
import { type Context, placeOf } from "./context";
import { type Definition, storeCustomMessages } from "./custom-messages";
import { readEntries } from "./entry";
import { declaredEncoding, loadMessageFile } from "./message-files";
import { type LanguageDraft, readMessageSections, readMessages } from "./messages";
import { NameIndex } from "./name-index";
import { readDocument } from "./setup/embedded-files";

const DEFAULT_MESSAGES = "compiler:Default.isl";

type Declared = LanguageDraft & {
  files: string[];
  place: Place;
  license?: Phrase;
  infoBefore?: Phrase;
  infoAfter?: Phrase;
};

/** Each language is its message files in order, then what the script itself says, then English for what is left. */
export function readLanguages(context: Context): void {
  const languages = declareLanguages(context);
  const custom: Definition[][] = [];
  for (const [index, { name, files, place }] of languages.entries()) {
    const encoding = (): string | undefined =>
      context.problems.attempt(place, () => declaredEncoding(context, name, files));
    for (const file of files) {
      const sections = loadMessageFile(context, file, place, encoding);
      if (sections) custom.push(readMessageSections(context, sections, languages, index));
    }
  }
  custom.push(readMessageSections(context, context.sections, languages));

  const english = newDraft(context, "default");
  if (languages.some(({ messages }) => messages.size < MESSAGE_IDS.length)) {
    const sections = loadMessageFile(context, DEFAULT_MESSAGES, placeOf(context));
    if (sections) readMessages(context, sections, [english], 0);
  }
  for (const language of languages) {
    const encoding = findEncoding(String(language.options.LanguageCodePage));
    warnOfMissingMessages(context, language);
    context.languages.push({
      ...language.options,
      name: language.name,
      messages: MESSAGE_IDS.map((id) => language.messages.get(id) ?? english.messages.get(id) ?? ""),
      license: readDocument(context, language.license, encoding),
      infoBefore: readDocument(context, language.infoBefore, encoding),
      infoAfter: readDocument(context, language.infoAfter, encoding),
    });
  }
  context.named.language = new NameIndex(context.languages);
  storeCustomMessages(context, custom.flat());
}

function newDraft({ settings }: Context, name: string): LanguageDraft {
  const options = { ...defaultsOf(LANGUAGE_DIRECTIVES), DialogFontName: settings.DefaultDialogFontName };
  return { name, options, messages: new Map() };
}

function declareLanguages(context: Context): Declared[] {
  const declared = Array.from(readEntries(context, LANGUAGES), ({ values, at }) => ({
    ...newDraft(context, values.Name),
    files: splitList(values.MessagesFile, ","),
    place: at("MessagesFile"),
    license: values.LicenseFile ? at("LicenseFile") : undefined,
    infoBefore: values.InfoBeforeFile ? at("InfoBeforeFile") : undefined,
    infoAfter: values.InfoAfterFile ? at("InfoAfterFile") : undefined,
  }));
  return declared.length > 0
    ? declared
    : [{ ...newDraft(context, "default"), files: [DEFAULT_MESSAGES], place: placeOf(context) }];
}

function warnOfMissingMessages({ settings, problems }: Context, { name, messages, place }: Declared): void {
  const missing = MESSAGE_IDS.filter((id) => !messages.has(id) && !OPTIONAL_MESSAGES.includes(id));
  if (missing.length === 0 || messages.size === 0 || !settings.MissingMessagesWarning) return;
  const examples = missing.slice(0, 5).join(", ") + (missing.length > 5 ? ` and ${missing.length - 5} more` : "");
  problems.warning("missing-messages", place, `The language "${name}" shows English in place of ${examples}.`);
}
