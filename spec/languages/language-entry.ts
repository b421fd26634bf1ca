import { assetFile } from "../emit/asset-file";
import type { Sourced, Statement } from "../emit/statement";
import type { Language } from "../kinds/language";
import type { Spec } from "../schema";
import { isSwitchedOn } from "../wizard/standard-pages";
import { findLanguage } from "./engine-languages";

export const DOCUMENT_PAGES = ["license", "infoBefore", "infoAfter"] as const;

export type DocumentPage = (typeof DOCUMENT_PAGES)[number];

const PARAMETERS = { license: "LicenseFile", infoBefore: "InfoBeforeFile", infoAfter: "InfoAfterFile" };

/** A language's own document replaces the usual one. It would also bring back a page that is switched off. */
export function* languageEntry(item: Language, spec: Spec): Generator<Statement<keyof Language>> {
  const known = findLanguage(item.name);
  if (!known) return;
  const values: Record<string, Sourced<keyof Language>> = { Name: known.name, MessagesFile: known.messagesFile };
  for (const page of DOCUMENT_PAGES) {
    if (item[page] === "" || !isSwitchedOn(spec, page)) continue;
    const file = assetFile(item[page], { format: "document" }, page);
    yield file;
    values[PARAMETERS[page]] = [file.path, page];
  }
  yield { section: "Languages", values };
}
