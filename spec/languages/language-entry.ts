import type { Sourced, Statement } from "../emit/statement";
import type { Language } from "../kinds/language";
import type { Spec } from "../schema";
import { isSwitchedOn } from "../wizard/standard-pages";
import { keptOrConverted } from "../written/kept-assets";
import { ownLine } from "../written/script-fields";
import { findLanguage } from "./engine-languages";

export const DOCUMENT_PAGES = ["license", "infoBefore", "infoAfter"] as const;

export type DocumentPage = (typeof DOCUMENT_PAGES)[number];

export const DOCUMENT_PARAMETERS = { license: "LicenseFile", infoBefore: "InfoBeforeFile", infoAfter: "InfoAfterFile" };

/** A language's own document replaces the usual one. It would also bring back a page that is switched off. */
export function* languageEntry(item: Language, spec: Spec): Generator<Statement<keyof Language>> {
  const messagesFile = item.messagesFile || findLanguage(item.name)?.messagesFile;
  if (!messagesFile) return;
  const values: Record<string, Sourced<keyof Language>> = {
    Name: [item.scriptName || item.name, "scriptName"],
    MessagesFile: [messagesFile, "messagesFile"],
  };
  for (const page of DOCUMENT_PAGES) {
    if (item[page] === "" || !(item.asWritten || isSwitchedOn(spec, page))) continue;
    const file = keptOrConverted(item, item[page], { format: "document" }, page);
    yield file;
    values[DOCUMENT_PARAMETERS[page]] = [file.path, page];
  }
  // A default language is printed ahead of the others, and not again.
  yield { ...ownLine(item, { section: "Languages", values }), repeats: false };
}

/** What the script calls one of the project's languages. */
export function scriptLanguage({ languages }: Spec, name: string): string {
  return languages.find((language) => language.name === name)?.scriptName || name;
}
