import type { Edit } from "../edits";
import type { Entry, Values } from "../kinds/kind";
import type { Translation } from "../kinds/translation";
import type { Owner } from "../parts";
import type { Spec } from "../schema";
import { derivedId } from "./derived-id";
import { projectLanguages } from "./project-languages";

/** A field's name, or the way to a field inside rows: the name of the rows, a row's id, and the row's field. */
export type TextPath = string | readonly string[];

type Index = Map<string, Map<string, Entry<Translation>>>;

const indexes = new WeakMap<Spec["translations"], Index>();

/** What a translation's `of` holds, such as `components/help/name`. */
export function textKey(owner: Owner, path: TextPath): string {
  return ["section" in owner ? owner.section : [owner.list, owner.id], path].flat().join("/");
}

/** The translations of one text, by language. */
export function translationsOf({ translations }: Spec, key: string): ReadonlyMap<string, Entry<Translation>> {
  let index = indexes.get(translations);
  if (!index) {
    index = new Map();
    for (const entry of translations)
      index.set(entry.of, (index.get(entry.of) ?? new Map()).set(entry.language, entry));
    indexes.set(translations, index);
  }
  return index.get(key) ?? new Map();
}

/** The text that a key names, or the empty text if it is gone. */
export function originalText(spec: Spec, key: string): string {
  let found: unknown = spec;
  for (const step of key.split("/")) {
    found = Array.isArray(found) ? found.find(({ id }) => id === step) : (found as Values | undefined)?.[step];
  }
  return typeof found === "string" ? found : "";
}

/** A wording field in a language, still as a template. A gap falls back to the original. */
export function translatedText(spec: Spec, owner: Owner, path: TextPath, language: string): string {
  return textIn(spec, textKey(owner, path), language);
}

export function textIn(spec: Spec, key: string, language: string): string {
  const original = originalText(spec, key);
  if (original === "" || language === projectLanguages(spec)[0].name) return original;
  return translationsOf(spec, key).get(language)?.text || original;
}

/** Sets a translation, and notes the original that it was made from. The empty text leaves a gap. */
export function translationEdits(spec: Spec, translation: Translation): Edit[] {
  const { of, language, text, original } = translation;
  const existing = translationsOf(spec, of).get(language);
  const id = existing?.id ?? derivedId(language, of);
  if (text === "") return existing ? [{ type: "remove", list: "translations", id }] : [];
  const update: Edit = { type: "update", list: "translations", id, values: { text, original } };
  // Another tab may have added the entry meanwhile, and then adding alone would change nothing.
  return existing ? [update] : [{ type: "add", list: "translations", entry: { ...translation, id } }, update];
}
