import { findConstant, takesArguments } from "./constants";

// A template is text in the engine's own notation: `{name}` is a constant and `{{` is one literal brace.

export type TemplatePart = { text: string } | { constant: string };

/** The one way from users' text into a template. */
export function literal(text: string): string {
  return text.replaceAll("{", "{{");
}

/** The same for text inside a constant, where commas and bars separate arguments. */
export function literalArgument(text: string): string {
  return literal(text).replace(/[%,|{}]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

/** One of the engine's translated messages, with users' text as its arguments. */
export function stockMessage(name: string, ...values: string[]): string {
  return `{cm:${[name, ...values.map(literalArgument)].join(",")}}`;
}

/** Text for a check box or button, where a lone `&` would underline the next letter and vanish. */
export function caption(text: string): string {
  return text.replaceAll("&", "&&");
}

/** Where the constant that opens at `start` closes, past those nested in it. The text's length if it never does. */
export function closingBrace(source: string, start: number): number {
  let depth = 1;
  for (let index = start + 1; index < source.length; index++) {
    if (source.startsWith("{{", index)) index++;
    else if (source[index] === "{") depth++;
    else if (source[index] === "}" && --depth === 0) return index;
  }
  return source.length;
}

export function parseTemplate(source: string): TemplatePart[] {
  const parts: TemplatePart[] = [];
  const plain = /(?:[^{]+|\{\{)+/y;
  for (let index = 0; index < source.length; ) {
    plain.lastIndex = index;
    const text = plain.exec(source)?.[0];
    const end = text ? index + text.length : closingBrace(source, index) + 1;
    parts.push(text ? { text: text.replaceAll("{{", "{") } : { constant: source.slice(index + 1, end - 1) });
    index = end;
  }
  return parts;
}

/** Every constant of a template, nested ones too. */
export function constantsIn(source: string): string[] {
  const found: string[] = [];
  for (const pending = [source]; pending.length > 0; ) {
    for (const part of parseTemplate(pending.pop() ?? "")) {
      if ("text" in part) continue;
      found.push(part.constant);
      if (takesArguments(part.constant)) pending.push(part.constant);
    }
  }
  return found;
}

export function expandTemplate(source: string, expand: (constant: string) => string): string {
  let result = "";
  let endsInBackslash = false;
  for (const part of parseTemplate(source)) {
    const piece = "text" in part ? part.text : expand(part.constant);
    // As in the engine, `{sd}\x` has one backslash even where the constant brings its own.
    result += endsInBackslash && "text" in part ? piece.replace(/^\\/, "") : piece;
    endsInBackslash = "constant" in part && piece.endsWith("\\");
  }
  return result;
}

// In a form, people type braces as they are: a GUID or some JSON needs no escaping. Only right before a known
// constant's name do braces double, so that `{app}` is the constant and `{{app}` is those five characters.

function mapPlainBraces(text: string, change: (braces: string) => string): string {
  let result = "";
  let done = 0;
  for (const { 1: braces = "", 2: name = "", 3: closed, index } of text.matchAll(/(\{+)([^{}]*)(\}?)/g)) {
    if (index < done) continue;
    const isKnown = takesArguments(name) || (closed && findConstant(name));
    const after = index + braces.length;
    const end = isKnown && braces.length % 2 === 1 ? closingBrace(text, after - 1) : after;
    result += text.slice(done, index) + (isKnown ? text.slice(index, end) : change(braces));
    done = end;
  }
  return result + text.slice(done);
}

export function fromTyped(typed: string): string {
  return mapPlainBraces(typed, literal);
}

export function toTyped(source: string): string {
  return mapPlainBraces(source, (braces) => "{".repeat(Math.ceil(braces.length / 2)));
}
