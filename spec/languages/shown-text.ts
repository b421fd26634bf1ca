import type { EntryStatement } from "../emit/statement";
import type { Field, Value } from "../kinds/fields";
import type { Context, Kind } from "../kinds/kind";
import type { Part } from "../parts";
import type { Spec } from "../schema";
import { caption, literal, parseTemplate } from "../text/template";
import { mapFields } from "../walk-fields";
import { digestOf } from "./derived-id";
import { projectLanguages } from "./project-languages";
import { originalText, textKey, translationsOf } from "./translations";

/** A message takes its values as %1 to %9. */
export const MAX_MESSAGE_VALUES = 9;

export const CAPTION_CONSTANT = "code:SsCaption_Quote|";

export function isWording({ control }: Field<Value>): boolean {
  return control.type === "template" && control.shown !== undefined;
}

/** The translations of a wording field that Setup shows, by language. */
export function versionsOf(spec: Spec, key: string): Map<string, string> {
  const translations = translationsOf(spec, key);
  const others = translations.size > 0 ? projectLanguages(spec).slice(1) : [];
  const versions = others.map(({ name }) => [name, translations.get(name)?.text ?? ""] as const);
  return new Map(versions.filter(([, text]) => text !== ""));
}

export function constantsOf(templates: readonly string[]): string[] {
  return [...new Set(templates.flatMap(parseTemplate).flatMap((part) => ("constant" in part ? part.constant : [])))];
}

/** Such as `ComponentsLabel_1f3a90c2`. */
function wordingMessageName(key: string): string {
  const words = [key.split("/")[0], key.split("/").at(-1)];
  return `${words.join(" ").replace(/(?:^| )(.)/g, (_, first) => first.toUpperCase())}_${digestOf(key, 8)}`;
}

export function keyOfWordingMessage(spec: Spec, name: string): string | undefined {
  return name.includes("_") ? spec.translations.find(({ of }) => wordingMessageName(of) === name)?.of : undefined;
}

/** A value is known only when Setup runs, so its `&` is doubled then. The engine's messages bring their shortcut keys. */
function asCaption(source: string): string {
  const pieces = parseTemplate(source).map((part) => {
    if ("text" in part) return literal(caption(part.text));
    return part.constant.startsWith("cm:") ? `{${caption(part.constant)}}` : `{${CAPTION_CONSTANT}{${part.constant}}}`;
  });
  return pieces.join("");
}

/** The engine expands no constants inside a message, so they are passed to it as values. */
function messageValue(source: string, constants: readonly string[]): string {
  const pieces = parseTemplate(source).map((part) =>
    "text" in part
      ? part.text.replaceAll("%", "%%").replaceAll("\n", "%n")
      : `%${constants.indexOf(part.constant) + 1}`,
  );
  return pieces.join("");
}

/** A part whose texts for end users are ready to print: translated, and with captions quoted. */
export function withShownText(part: Part, context: Context): Part {
  const { kind, owner } = part;
  const { spec } = context;
  const messages: EntryStatement[] = [];
  const item = mapFields(kind.fields, part.item, ({ field, value, path }) => {
    if (!isWording(field) || typeof value !== "string" || value === "") return value;
    const quote =
      !part.item.asWritten && "shown" in field.control && field.control.shown === "caption" ? asCaption : String;
    const key = textKey(owner, path);
    const [fieldName = ""] = path;
    const versions = versionsOf(spec, key);
    const isTranslated =
      versions.size > 0 && originalText(spec, key) && !kind.unused?.(part.item, context).includes(fieldName);
    if (!isTranslated) return quote(value);

    const name = wordingMessageName(key);
    const lines = [
      [name, value] as const,
      ...Array.from(versions, ([language, text]) => [`${language}.${name}`, text] as const),
    ];
    const constants = constantsOf(lines.map(([, text]) => quote(text)));
    for (const [line, text] of lines) {
      messages.push({
        section: "CustomMessages",
        values: { [line]: [messageValue(quote(text), constants), fieldName] },
      });
    }
    return `{cm:${[name, ...constants.map((constant) => `{${constant}}`)].join(",")}}`;
  });
  if (messages.length === 0) return { ...part, item };
  const emit: Kind["emit"] = (...given) => [...messages, ...kind.emit(...given)];
  return { owner, item, kind: { ...kind, emit } };
}
