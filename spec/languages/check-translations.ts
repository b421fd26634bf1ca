import { type Context, error, type Finding, warning, withFallbacks } from "../kinds/kind";
import type { Translation } from "../kinds/translation";
import { itemOf, kindOf, type Owner } from "../parts";
import { checkPlaceholders } from "./check-placeholders";
import { findLanguage } from "./engine-languages";
import { placeholdersIn } from "./message-names";
import { projectLanguages, speaks } from "./project-languages";
import { constantsOf, MAX_MESSAGE_VALUES, versionsOf } from "./shown-text";
import { specInLanguage } from "./spec-in-language";
import { progressIn, type TextRow, textRows } from "./text-rows";

/** The text that a translation stands in for, if Setup would show it at all. */
function translatedRow({ of, language }: Translation, context: Context): TextRow | undefined {
  const row = speaks(context.spec, language) ? textRows(context).get(of) : undefined;
  return row?.sort === "field" && language === projectLanguages(context.spec)[0].name ? undefined : row;
}

function errorsAt(owner: Owner, field: string | undefined, context: Context): Finding[] {
  const item = itemOf(context.spec, owner);
  const kind = kindOf(owner, item);
  const findings = item ? [...kind.check(withFallbacks(kind, item, context), context)] : [];
  return findings.filter((finding) => finding.severity === "error" && finding.field === field);
}

function* checkTranslation(item: Translation, context: Context): Generator<Finding<Translation>> {
  const { language, text } = item;
  const title = findLanguage(language)?.englishName ?? language;
  const row = translatedRow(item, context);
  if (!row || text === "") return;
  const subject = `The ${title} translation`;
  if (row.sort !== "field")
    return yield* checkPlaceholders(subject, placeholdersIn(row.original), placeholdersIn(text));

  if (!row.lines && text.includes("\n")) {
    const fix = { title: "Replace it with a space", values: { text: text.replaceAll("\n", " ") } };
    yield error("text", "control-character", `${subject} has a line break where Setup shows one line.`, fix);
  }
  const variablesIn = (source: string): string[] => constantsOf([source]).map((constant) => `{${constant}}`);
  const expected = variablesIn(row.original).filter((constant) => !/^\{(msg|cm):/.test(constant));
  yield* checkPlaceholders(subject, expected, variablesIn(text));
  if (constantsOf([row.original, ...versionsOf(context.spec, row.key).values()]).length > MAX_MESSAGE_VALUES) {
    const message = `A translated text can hold at most ${MAX_MESSAGE_VALUES} different variables and constants.`;
    yield error("text", "too-many-constants", message);
  }
  // What the text's own kind demands of it, such as being a file name, holds in every language.
  const inLanguage = errorsAt(row.owner, row.path[0], { ...context, spec: specInLanguage(context.spec, language) });
  const anyway = inLanguage.length > 0 ? errorsAt(row.owner, row.path[0], context) : [];
  for (const { code, message } of inLanguage) {
    if (!anyway.some((finding) => finding.code === code)) yield error("text", code, `In ${title}: ${message}`);
  }
}

function* checkProgress(language: string, context: Context): Generator<Finding> {
  const title = findLanguage(language)?.englishName;
  if (!title) return;
  const { gaps, stale } = progressIn(context.spec, textRows(context), language);
  if (gaps > 0) {
    const message = gaps === 1 ? `1 text has no ${title} translation.` : `${gaps} texts have no ${title} translation.`;
    yield warning("name", "missing-translations", message);
  }
  if (stale > 0) {
    const subject = stale === 1 ? `1 ${title} translation was` : `${stale} ${title} translations were`;
    yield warning("name", "stale-translations", `${subject} made from a text that has changed since.`);
  }
}

/** One warning for each language with gaps, and the faults of single translations. */
export function* checkTranslations(context: Context): Generator<[Finding, Owner]> {
  const { languages, translations } = context.spec;
  // English alone needs no translation.
  for (const { id, name } of languages.some((language) => language.name !== "english") ? languages : []) {
    for (const finding of checkProgress(name, context)) yield [finding, { list: "languages", id }];
  }
  for (const item of translations) {
    for (const finding of checkTranslation(item, context)) yield [finding, { list: "translations", id: item.id }];
  }
}
