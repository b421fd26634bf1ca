import { findConstant } from "./constants";

// A template is text in the engine's own notation: `{name}` is a constant and `{{` is one literal brace.

export type TemplatePart = { text: string } | { constant: string };

/** The one way from users' text into a template. */
export function literal(text: string): string {
  return text.replaceAll("{", "{{");
}

/** One of the engine's translated messages, with users' text as its arguments. */
export function stockMessage(name: string, ...values: string[]): string {
  const encode = (text: string): string =>
    literal(text).replace(/[%,|{}]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
  return `{cm:${[name, ...values.map(encode)].join(",")}}`;
}

/** Text for a check box or button, where a lone `&` would underline the next letter and vanish. */
export function caption(text: string): string {
  return text.replaceAll("&", "&&");
}

export function parseTemplate(source: string): TemplatePart[] {
  const parts = source.matchAll(/(?<text>(?:[^{]|\{\{)+)|\{(?<constant>[^}]*)\}?/g);
  return Array.from(parts, ({ groups }) =>
    groups?.text === undefined ? { constant: groups?.constant ?? "" } : { text: groups.text.replaceAll("{{", "{") },
  );
}

export function expandTemplate(source: string, expand: (constant: string) => string): string {
  return parseTemplate(source)
    .map((part) => ("text" in part ? part.text : expand(part.constant)))
    .join("");
}

// In a form, people type braces as they are: a GUID or some JSON needs no escaping. Only right before a known
// constant's name do braces double, so that `{app}` is the constant and `{{app}` is those five characters.

export function fromTyped(typed: string): string {
  return typed.replace(/\{+(?=([^{}]*\})?)/g, (braces, rest?: string) =>
    rest && findConstant(rest.slice(0, -1)) ? braces : literal(braces),
  );
}

export function toTyped(source: string): string {
  return source.replace(/\{+(?=([^{}]*\})?)/g, (braces, rest?: string) =>
    rest && findConstant(rest.slice(0, -1)) ? braces : "{".repeat(Math.ceil(braces.length / 2)),
  );
}
