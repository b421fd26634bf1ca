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
import { commentField } from "../written/script-fields";
import { hidden, text, toggle, type ValuesOf } from "./fields";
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
  /** Of [CustomMessages], under a name of the author's choosing. */
  custom: hidden(toggle({ label: "A message of your own" }, false)),
  /** One line of the script, in the list's order, even if its text is empty. */
  asWritten: hidden(toggle({ label: "Write just this line" }, false)),
  comment: commentField(),
};

export type Message = ValuesOf<typeof messageFields>;

export const message: EntryKind<Message> = {
  label: "Message",
  fields: messageFields,
  summary: (item) => ({ title: item.name, detail: findLanguage(item.language)?.englishName ?? "" }),
  unused: () => ["original"],

  *check({ name, language, text, custom }, { spec }) {
    if (custom && !/^[a-z_]\w*$/i.test(name)) {
      return yield error(
        "name",
        "invalid-name",
        "A message's name has letters, digits and underscores, with no digit first.",
      );
    }
    if (!custom && !MESSAGE_NAMES.includes(name)) {
      const meant = closest(name, MESSAGE_NAMES);
      const fix = { title: `Use ${meant}`, values: { name: meant } };
      return yield error("name", "unknown-message", `Setup has no message "${name}".`, fix);
    }
    const known = findLanguage(language);
    const isListed = spec.languages.some((listed) => listed.name === language);
    if (language !== "" && !known && !isListed)
      yield error("language", "unknown-language", `Setup has no language "${language}".`);
    if (
      text === "" ||
      (custom && !STOCK_CUSTOM_MESSAGES.includes(name)) ||
      (language !== "" && !speaks(spec, language))
    )
      return;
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
    const { custom, asWritten, comment } = item;
    if (!/^\w+$/.test(item.name) || !(custom || asWritten || MESSAGE_NAMES.includes(item.name))) return;
    const isCustom = custom || (!asWritten && STOCK_CUSTOM_MESSAGES.includes(item.name));
    const section = isCustom ? "CustomMessages" : "Messages";
    const value = [item.text.replaceAll("\n", "%n"), "text"] as const;
    if (asWritten) {
      const key = item.language ? `${item.language}.${item.name}` : item.name;
      yield { section, values: { [key]: value }, blank: [key], comment, repeats: true };
      return;
    }
    for (const { name } of projectLanguages(spec)) {
      if (rewordingOf(spec, item.name, name)?.id === item.id)
        yield { section, values: { [`${name}.${item.name}`]: value }, comment };
    }
  },
};
