import type { Row } from "../engine/records";
import type { Phrase } from "../source/source-line";
import type { Context } from "./context";
import { NameIndex } from "./name-index";

export const ALL_LANGUAGES = -1;

export type Definition = { name: Phrase; value: string; language: number };

/** Fills the table. A definition replaces the earlier ones of its language, or all if it names no language. */
export function storeCustomMessages(context: Context, definitions: Definition[]): void {
  const defined = new Set<string>();
  const places = new Map<Row<"customMessages">, Phrase>();
  for (const { name, value, language } of [...definitions].reverse()) {
    if (!/^[a-z_]\w*$/i.test(name.text)) {
      const message = "A message name has letters, digits and underscores, with no digit first.";
      context.problems.error("invalid-name", name, message);
    }
    const key = name.text.toLowerCase();
    if (defined.has(`${ALL_LANGUAGES} ${key}`) || defined.has(`${language} ${key}`)) continue;
    defined.add(`${language} ${key}`);
    const text = value.replace(/%./gs, (code) => (code === "%n" ? "\r\n" : code));
    places.set({ name: name.text, value: text, language }, name);
  }
  context.tables.customMessages = [...places.keys()].reverse();
  for (const rows of new NameIndex(context.tables.customMessages).groups()) {
    const place = rows[0] && places.get(rows[0]);
    if (place) completeLanguages(context, rows, place);
  }
}

/** A message that some language lacks falls back to its first definition. */
function completeLanguages({ languages, problems }: Context, rows: readonly Row<"customMessages">[], at: Phrase): void {
  const [first] = rows;
  const defined = new Set(rows.map(({ language }) => language));
  if (!first || defined.has(ALL_LANGUAGES) || defined.size === languages.length) return;
  const lacking = languages.filter((_, index) => !defined.has(index)).map(({ name }) => name);
  const fallback = languages[first.language]?.name;
  const message = `The message "${first.name}" is missing in ${lacking.join(", ")}. The ${fallback} text is shown.`;
  problems.warning("untranslated-message", at, message);
  first.language = ALL_LANGUAGES;
}

/** To be called once all sections are read. */
export function checkMessageReferences({ tables, messageReferences, problems }: Context): void {
  const known = new NameIndex(tables.customMessages);
  for (const name of messageReferences.filter(({ text }) => known.find(text).length === 0)) {
    problems.unknown("unknown-custom-message", name, `There is no custom message "${name.text}".`, known.suggestions());
  }
}
