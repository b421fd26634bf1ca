// Lets the script say `{#Name}` where a field names a fixed variable, wherever that comes to the same text.

import { origins } from "../configurations/choose";
import { LIST_NAMES } from "../kinds";
import type { Entry, Values } from "../kinds/kind";
import type { Variable } from "../kinds/variable";
import { type FieldRef, kindOf, type Owner } from "../parts";
import type { Spec } from "../schema";
import { escapePattern } from "../text/escape-pattern";
import { expandTemplate, literal } from "../text/template";
import { SWITCHED_ON } from "../variables/symbol";
import { fieldsOf } from "../walk-fields";

/** Parts a variable's name from the text around it until that is quoted. No stored text can hold it. */
const MARK = "\0";
const VARIABLE = /\{var:(\w+)\}/i;
const READ_AS_DIRECTIVE =
  /^(echo|call)|^(define|undef|(re)?dim|if(n?(def|exist))?|elif|else|end(if|sub|loop)|for|sub|include|file|emit|expr|env|insert|append|pragma|error|line|import)$/i;

/** Longer texts would make patterns that are too large. */
const MAX_MARKED = 4000;

type Use = { field: string; parts: string[]; isPath: boolean };

const usesByItem = new WeakMap<Values, Use[]>();

function usesIn(owner: Owner, item: Values): Use[] {
  const uses =
    usesByItem.get(item) ??
    fieldsOf(kindOf(owner, item).fields, item).flatMap(({ value, field, path: [name = ""] }) =>
      typeof value === "string" && field.control.type !== "code" && VARIABLE.test(value)
        ? { field: name, parts: value.split(VARIABLE), isPath: field.control.type === "payload-path" }
        : [],
    );
  usesByItem.set(item, uses);
  return uses;
}

/** Kinds turn slashes and double braces on the way from a field to the script. */
function loosely(text: string): string {
  return escapePattern(text)
    .replace(/\\\\|\//g, "[\\\\/]")
    .replace(/(\\\{)+/g, "\\{+");
}

/** Whether `{#Name}` gives this text. */
function printsAs(type: Variable["type"], text: string): boolean {
  if (type === "number") return String(Number(text)) === text;
  return type === "flag" ? text !== "" && text !== SWITCHED_ON : type === "text" || type === "expression";
}

export class Symbols {
  private readonly known = new Map<string, { name: string; text: string }>();
  private readonly stored: Spec;
  private readonly entries = new Map<string, Entry>();

  constructor(configured: Spec) {
    this.stored = origins.get(configured)?.stored ?? configured;
    for (const { name, type, value } of configured.variables) {
      const text = expandTemplate(value, (constant) => `{${constant}}`);
      // A first brace can be doubled from outside, as in `AppId={{#Guid}`.
      if (text.length <= MAX_MARKED && printsAs(type, text) && !/["\r\n]|.\{|^\{#/.test(text))
        this.known.set(name.toLowerCase(), { name, text });
    }
    if (this.known.size === 0) return;
    for (const list of LIST_NAMES)
      for (const entry of this.stored[list]) this.entries.set(`${list} ${entry.id}`, entry);
  }

  /** Marks the variables in what a field gave. `printSymbols` finishes that once the text is quoted. */
  mark(text: string, from: FieldRef): string {
    if (this.known.size === 0 || text !== text.trim()) return text;
    const item = "section" in from ? this.stored[from.section] : this.entries.get(`${from.list} ${from.id}`);
    const uses = item ? usesIn(from, item).filter(({ field }) => !from.name || field === from.name) : [];
    for (const use of uses.toSorted((a, b) => b.parts.join("").length - a.parts.join("").length)) {
      const marked = this.markUse(text, use, from.name === undefined);
      if (marked !== text) return marked;
    }
    return text;
  }

  /** In an imported project, the script's paths start there. */
  private fromSourceFolder(path: string): string {
    const start = `${this.stored.imported.sourceFolder}/`;
    return path.startsWith(start) ? path.slice(start.length) : path;
  }

  private markUse(text: string, { parts: written, isPath }: Use, mustBeWhole: boolean): string {
    if (text.length > MAX_MARKED || written.join("").length > MAX_MARKED) return text;
    const symbols = written.map((part, index) => (index % 2 === 1 ? this.known.get(part.toLowerCase()) : undefined));
    const parts = written.map((part, index) => {
      if (!isPath) return part;
      if (index === 0) return this.fromSourceFolder(part);
      return /[\\/]$/.test(symbols[index - 1]?.text ?? "") ? part.replace(/^\//, "") : part;
    });
    const groups = parts.map((part, index) => {
      const symbol = symbols[index];
      if (!symbol) return `(${index % 2 === 0 ? loosely(part) : ".*?"})`;
      return `(${isPath ? loosely(symbol.text.replace(/^\.[\\/]/, "")) : escapePattern(literal(symbol.text))})`;
    });
    const [before, after] = mustBeWhole ? ["^", "$"] : ["(?<![\\w.])", "(?![\\w.])"];
    const match = new RegExp(before + groups.join("") + after).exec(text);
    if (!match?.[0]) return text;
    const marked = symbols.map((symbol, index) =>
      symbol ? `${symbol.text.startsWith("{") ? "{" : ""}${MARK}${symbol.name}${MARK}` : match[index + 1],
    );
    return text.slice(0, match.index) + marked.join("") + text.slice(match.index + match[0].length);
  }
}

export function inlineSymbol(name: string): string {
  return `{#${READ_AS_DIRECTIVE.test(name) ? "emit " : ""}${name}}`;
}

export function printSymbols(quoted: string): string {
  return quoted.replace(/\0(\w+)\0/g, (_, name: string) => inlineSymbol(name));
}
