import { FUNCTIONS } from "../../preprocess/functions";
import { PREDEFINED } from "../../preprocess/predefined";
import type { Completion } from "../answers";
import { type Document, INLINE_DIRECTIVE, type Line } from "../document";
import { helpFor } from "../help/help-table";
import { MACRO_HELP } from "../help/preprocessor";
import { type Mention, subjectOf } from "../mention";

const DECLARATION = /^\s*#\s*(?:define\s|:|dim\s|sub\s)\s*(?:(?:public|protected|private)\s+)?(\w+)(\([^)]*\))?/di;
const STRING = /"[^"]*"?|'[^']*'?|\/\/.*|\/\*.*?\*\//g;

/** The stretches of a line that the preprocessor reads, from their `#`. */
export function directivesIn({ kind, text, start }: Line): { text: string; start: number }[] {
  if (kind === "directive") return [{ text, start }];
  if (kind === "comment" || !text.includes("{#")) return [];
  return Array.from(text.matchAll(INLINE_DIRECTIVE), ({ 0: whole, index }) => ({
    text: whole.slice(1),
    start: start + index + 1,
  }));
}

/** The same text with blanks for its strings and comments. */
export function withoutStrings(text: string): string {
  return text.replace(STRING, (whole) => " ".repeat(whole.length));
}

export function macroMentions({ file, lines }: Document): Mention[] {
  return lines.flatMap(directivesIn).flatMap(({ text, start }) => {
    const declaration = DECLARATION.exec(text);
    const hidden = new Set(declaration?.[2]?.toLowerCase().match(/\w+/g));
    return Array.from(withoutStrings(text).matchAll(/\b[a-z_]\w*/gi))
      .filter(([name]) => !hidden.has(name.toLowerCase()))
      .map(({ 0: name, index }) => ({
        subject: subjectOf("macro", name),
        span: { file, start: start + index, end: start + index + name.length },
        declares: index === declaration?.indices?.[1]?.[0],
      }));
  });
}

export function declaredMacro(line: string): { name: string; parameters?: string } | undefined {
  const [, name, parameters] = DECLARATION.exec(line) ?? [];
  return name === undefined ? undefined : { name, parameters };
}

/** What the preprocessor knows without the script: its functions, and the macros of the engine's files. */
export function standardMacros(engineTexts: readonly string[]): Completion[] {
  const functions = Object.entries(FUNCTIONS).map(([name, { parameters }]) => ({
    name,
    parameters: `(${parameters.join(", ")})`,
  }));
  const defined = engineTexts.flatMap((text) => text.split("\n").flatMap((line) => declaredMacro(line) ?? []));
  const variables = [...Object.keys(PREDEFINED), "SourcePath", "CompilerPath", "Ver"].map((name) => ({
    name,
    parameters: undefined,
  }));
  const operators = ["Defined", "TypeOf", "DimOf"].map((name) => ({ name, parameters: "(name)" }));
  return [...functions, ...operators, ...defined, ...variables].map(({ name, parameters }) => ({
    label: name,
    kind: parameters ? "function" : "constant",
    rank: 2,
    heading: name + (parameters ?? ""),
    help: helpFor(MACRO_HELP, name),
    snippet: parameters && `${name}($0)`,
  }));
}
