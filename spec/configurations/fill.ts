import { literal, literalArgument } from "../text/template";

/** The text that a constant has at build time, if it has one. */
export type Resolve = (constant: string) => string | undefined;

const BUILD_TIME_CONSTANT = /\{((?:var|product):\w+)\}/gi;

/** In a plain text field all else is literal, other braces too. */
export function fillText(text: string, resolve: Resolve): string {
  return text.replace(BUILD_TIME_CONSTANT, (whole, constant: string) => resolve(constant) ?? whole);
}

export function fillTemplate(source: string, resolve: Resolve): string {
  let depth = 0;
  return source.replace(/\{\{|\{((?:var|product):\w+)\}|[{}]/gi, (token, constant?: string) => {
    if (token === "{") depth++;
    if (token === "}" && depth > 0) depth--;
    const value = constant ? resolve(constant) : undefined;
    if (value === undefined) return token;
    return depth > 0 ? literalArgument(value) : literal(value);
  });
}
