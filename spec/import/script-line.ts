import { DIRECTIVES, directiveAt } from "@/compiler/preprocess/directives";
import { type SourceLine, skipBlanks } from "@/compiler/source/source-line";
import { DIRECTIVE_SECTIONS, type ScriptSection, SECTION_ORDER } from "../emit/statement";

/** A line of the script, or of a file that it includes, with what the preprocessor made of it. */
export type ScriptLine = {
  /** As it is in its file, where a final backslash may spread it over several lines. */
  written: string;
  text: string;
  file: string;
  directive?: Directive;
  /** False in a branch that is off, and in a #sub. */
  isActive: boolean;
  /** The section that is open, spelled as the help does if it is a known one. */
  section: string;
  output: string[];
  /** What each `{#...}` gave, by its text. */
  inlines: Map<string, string>;
  /** Whether the preprocessor failed on it, so that its output has made-up values. */
  hasFailed?: boolean;
  /** The value that a #define gave. */
  defined?: string | bigint | null;
};

/** `name` is in lower case, and written out if the script has a shorthand. */
export type Directive = { name: string; rest: string };

export const INLINE = /\{#[^}]*\}/g;

const KNOWN_SECTIONS = new Map([...SECTION_ORDER, "Code"].map((name) => [name.toLowerCase(), name]));

export function sourceLineOf(text: string, file = "", start = 0): SourceLine {
  return { text, origins: [{ at: 0, span: { file, start, end: start + text.length }, verbatim: true }] };
}

/** The directive whose name starts at `at`. */
export function directiveIn(text: string, at: number): Directive | undefined {
  const found = directiveAt(sourceLineOf(text), at);
  const name = found && Object.keys(DIRECTIVES).find((key) => DIRECTIVES[key] === found.directive);
  return found && name ? { name, rest: text.slice(found.name.end).trim() } : undefined;
}

export function directiveOf(text: string): Directive | undefined {
  const hash = skipBlanks(text, 0);
  if (text[hash] !== "#") return undefined;
  return directiveIn(text, skipBlanks(text, hash + 1)) ?? { name: "", rest: text.slice(hash + 1) };
}

/** The section that a tag opens. After an end tag none is open. */
export function tagOf(text: string): string | undefined {
  const name = /^\s*\[([^\]{]+)\]\s*$/.exec(text)?.[1];
  return name?.startsWith("/") ? "" : (KNOWN_SECTIONS.get(name?.toLowerCase() ?? "") ?? name);
}

export function isScriptSection(name: string): name is ScriptSection {
  return (SECTION_ORDER as readonly string[]).includes(name);
}

export function holdsDirectives(section: string): boolean {
  return (DIRECTIVE_SECTIONS as readonly string[]).includes(section);
}

export function isBlank({ text }: ScriptLine): boolean {
  return text.trim() === "";
}

export function isComment({ text }: ScriptLine): boolean {
  return /^\s*(;|\/\/)/.test(text);
}

/** Whether the line itself says something to its section. */
export function isContent(line: ScriptLine): boolean {
  return !line.directive && !isBlank(line) && !isComment(line) && tagOf(line.text) === undefined;
}

export function opensBlock({ directive }: ScriptLine): boolean {
  return /^(if|sub)/.test(directive?.name ?? "");
}

export function closesBlock({ directive }: ScriptLine): boolean {
  return directive?.name === "endif" || directive?.name === "endsub";
}

/** Changes what the preprocessor evaluates in a line: all of a directive, or else its `{#...}`. */
export function mapExpressions(text: string, change: (expression: string) => string): string {
  if (/^\s*#/.test(text)) return change(text);
  return /^\s*(;|\/\/)/.test(text) ? text : text.replace(INLINE, change);
}

export function rewrite(line: ScriptLine, change: (text: string) => string): void {
  const text = change(line.text);
  if (text === line.text) return;
  const inlines = Array.from(line.inlines, ([inline, value]) => [change(inline), value] as const);
  Object.assign(line, { text, written: text, directive: directiveOf(text), inlines: new Map(inlines) });
}
