import type { EntryStatement } from "../emit/statement";
import type { Context } from "../kinds/kind";
import { type Code, pascal } from "../pascal/code";
import type { Spec } from "../schema";
import { toTyped } from "../text/template";
import { ENGLISH } from "./engine-languages";
import { projectLanguages } from "./project-languages";
import { translationsOf } from "./translations";

/** A text of our generated code, which the author can translate. `%1` to `%9` stand for its values. */
export type OwnMessage = {
  name: string;
  english: string;
  /** A kind yields this wherever its code uses the message. That also puts it into the translation grid. */
  declaration(context: Context): OwnMessageStatement;
  /** An expression for the text in the user's language. */
  code(...values: (Code | string)[]): Code;
  /** The same text, for a simulated run. */
  textIn(spec: Spec, language: string, ...values: string[]): string;
};

export type OwnMessageStatement = EntryStatement<never> & { declares: OwnMessage };

export function ownMessageKey(name: string): string {
  return `messages/${name}`;
}

function wordingIn(spec: Spec, { name, english }: OwnMessage, language: string): string {
  const translations = translationsOf(spec, ownMessageKey(name));
  const fallback = language === ENGLISH.name ? undefined : translations.get(ENGLISH.name)?.text;
  const translation = translations.get(language)?.text || fallback;
  // A translation is a template, but only %1 to %9 are filled in here.
  return translation ? toTyped(translation) : english;
}

/** In a message, `%%` is a percent sign and `%n` a line break. */
function messageValue(text: string): string {
  return text.replace(/%(?![1-9])/g, "%%").replaceAll("\n", "%n");
}

export function ownMessage(name: string, english: string): OwnMessage {
  const message: OwnMessage = {
    name,
    english,
    declaration({ spec }) {
      const usual = wordingIn(spec, message, ENGLISH.name);
      const translated = projectLanguages(spec)
        .map((language) => [`${language.name}.${name}`, wordingIn(spec, message, language.name)] as const)
        .filter(([, text]) => text !== usual);
      const lines = [[name, usual], ...translated].map(([key, text = ""]) => [key, messageValue(text)]);
      return { section: "CustomMessages", values: Object.fromEntries(lines), declares: message };
    },
    code: (...values) => pascal`FmtMessage(CustomMessage(${name}), ${values})`,
    textIn: (spec, language, ...values) =>
      wordingIn(spec, message, language).replace(/%([1-9])/g, (whole, digit) => values[digit - 1] ?? whole),
  };
  return message;
}
