// [LangOptions], [Messages] and [CustomMessages], in message files and in the script.
import { type Directive, LANGUAGE_DIRECTIVES, type LanguageOptions } from "../engine/directives";
import { LATER_LANGUAGE_DIRECTIVES } from "../engine/later-versions";
import { MESSAGE_IDS } from "../engine/message-ids";
import { partOf } from "../source/source-line";
import type { Context } from "./context";
import { ALL_LANGUAGES, type Definition } from "./custom-messages";
import { refuseIfLater } from "./later-feature";
import { findName, type Pair, parseAssignment, parseDirective, parseValue } from "./syntax/pairs";
import type { Sections } from "./syntax/split-sections";

export type LanguageDraft = { name: string; options: LanguageOptions; messages: Map<string, string> };

const MESSAGE_BY_KEY = new Map(MESSAGE_IDS.map((id) => [id.toLowerCase(), id]));
const ONE_LANGUAGE_ONLY = ["LanguageName", "LanguageID", "LanguageCodePage"];

type Assignment = Pair & { language: number; targets: LanguageDraft[] };

/**
 * Returns the custom messages. `owner` is the language whose message file this is. The script's own lines may name
 * one, as in `de.Name=`.
 */
export function readMessageSections(
  context: Context,
  sections: Sections,
  languages: LanguageDraft[],
  owner = ALL_LANGUAGES,
): Definition[] {
  for (const option of assignments(context, sections, "LangOptions", languages, owner)) setOption(context, option);
  readMessages(context, sections, languages, owner);
  const custom = assignments(context, sections, "CustomMessages", languages, owner);
  return Array.from(custom, ({ name, value, language }) => ({ name, value: value.text, language }));
}

export function readMessages(context: Context, sections: Sections, languages: LanguageDraft[], owner: number): void {
  for (const { name, value, targets } of assignments(context, sections, "Messages", languages, owner)) {
    const id = MESSAGE_BY_KEY.get(name.text.toLowerCase());
    if (id) for (const { messages } of targets) messages.set(id, value.text.replaceAll("%n", "\r\n"));
    else if (context.settings.NotRecognizedMessagesWarning) {
      const message = `Setup has no message "${name.text}", so this line is ignored.`;
      context.problems.unknown("unknown-message", name, message, MESSAGE_IDS, "warning");
    }
  }
}

function* assignments(
  { problems }: Context,
  sections: Sections,
  section: string,
  languages: LanguageDraft[],
  owner: number,
): Generator<Assignment> {
  for (const line of sections.lines(section)) {
    const pair = (section === "LangOptions" ? parseDirective : parseAssignment)(line, problems);
    if (!pair) continue;
    const dot = pair.name.text.indexOf(".");
    const prefix = partOf(pair.name, 0, Math.max(dot, 0));
    const language = dot < 0 ? owner : languages.findIndex(({ name }) => name === prefix.text);
    if (dot >= 0 && owner !== ALL_LANGUAGES) {
      problems.error("misplaced-language", prefix, "A line in a message file cannot name a language.");
    } else if (dot >= 0 && language < 0) {
      problems.unknown(
        "unknown-language",
        prefix,
        `There is no language "${prefix.text}".`,
        languages.map(({ name }) => name),
      );
    } else {
      const targets = language === ALL_LANGUAGES ? languages : languages.slice(language, language + 1);
      yield { name: partOf(pair.name, dot + 1), value: pair.value, language, targets };
    }
  }
}

function setOption({ problems }: Context, option: Assignment): void {
  const name = findName(LANGUAGE_DIRECTIVES, option.name.text);
  if (!name) {
    const version = LATER_LANGUAGE_DIRECTIVES.get(option.name.text.toLowerCase());
    if (refuseIfLater(problems, option.name, `The ${option.name.text} directive`, version)) return;
    const message = `[LangOptions] has no directive "${option.name.text}".`;
    problems.unknown("unknown-directive", option.name, message, Object.keys(LANGUAGE_DIRECTIVES));
    return;
  }
  const directive: Directive<unknown> = LANGUAGE_DIRECTIVES[name];
  if (directive.obsolete) problems.warning("obsolete", option.name, `${name} is obsolete.`);
  if (option.targets.length > 1 && ONE_LANGUAGE_ONLY.includes(name)) {
    const message = `${name} cannot be the same for all languages. Name one, as in ${option.targets[0]?.name}.${name}.`;
    problems.error("missing-language", option.name, message);
  }
  const value = parseValue(directive.kind, option, problems);
  if (value !== undefined) for (const { options } of option.targets) Object.assign(options, { [name]: value });
}
