import { closest } from "fastest-levenshtein";
import { checkPlaceholders } from "../languages/check-placeholders";
import { findLanguage } from "../languages/engine-languages";
import {
  fillsBrackets,
  MESSAGE_NAMES,
  placeholdersIn,
  placeholdersOf,
  STOCK_CUSTOM_MESSAGES,
} from "../languages/message-names";
import { projectLanguages, speaks } from "../languages/project-languages";
import { rewordingOf } from "../languages/reworded-messages";
import { hidden, text, type ValuesOf } from "./fields";
import { type EntryKind, error, warning } from "./kind";

export const messageFields = {
  /** One of the engine's messages, such as WelcomeLabel1. */
  name: hidden(text({ label: "Message" })),
  /** Empty for every language. */
  language: hidden(text({ label: "Language" })),
  /** As the engine writes messages, with `&`, `%1` and `[name]`, but with real line breaks. */
  text: text({ label: "Text" }, { lines: true }),
  /** The wording in the first language when this one was written. */
  original: hidden(text({ label: "Translated from" }, { lines: true })),
};

export type Message = ValuesOf<typeof messageFields>;

export const message: EntryKind<Message> = {
  label: "Message",
  fields: messageFields,
  summary: (item) => ({ title: item.name, detail: findLanguage(item.language)?.englishName ?? "" }),
  unused: () => ["original"],

  *check({ name, language, text }, { spec }) {
    if (!MESSAGE_NAMES.includes(name)) {
      const meant = closest(name, MESSAGE_NAMES);
      const fix = { title: `Use ${meant}`, values: { name: meant } };
      return yield error("name", "unknown-message", `Setup has no message "${name}".`, fix);
    }
    const known = findLanguage(language);
    if (language !== "" && !known) yield error("language", "unknown-language", `Setup has no language "${language}".`);
    if (text === "" || (language !== "" && !speaks(spec, language))) return;
    const subject = `The ${known ? `${known.englishName} ` : ""}wording of ${name}`;
    const [expected, found] = [placeholdersOf(name), placeholdersIn(text)];
    // The author may well do without the product's name.
    yield* checkPlaceholders(
      subject,
      expected.filter((placeholder) => !placeholder.startsWith("[name")),
      found,
    );
    const inBrackets = found.find((placeholder) => placeholder.startsWith("["));
    if (inBrackets && !fillsBrackets(name)) {
      yield warning("text", "unknown-placeholder", `${subject} has ${inBrackets}, which Setup does not fill in there.`);
    }
  },

  *emit(item, { spec }) {
    if (!MESSAGE_NAMES.includes(item.name)) return;
    const section = STOCK_CUSTOM_MESSAGES.includes(item.name) ? "CustomMessages" : "Messages";
    for (const { name } of projectLanguages(spec)) {
      if (rewordingOf(spec, item.name, name)?.id !== item.id) continue;
      yield { section, values: { [`${name}.${item.name}`]: [item.text.replaceAll("\n", "%n"), "text"] } };
    }
  },
};
