// Each place in a script has one quoting function. Nothing else joins users' text into a script.
import type { DefineStatement } from "./statement";

/** Parameters whose values are our own keywords, which read better bare. */
const KEYWORD_PARAMETERS = new Set([
  "Flags",
  "Root",
  "ValueType",
  "Type",
  "Types",
  "Components",
  "Tasks",
  "Languages",
  "Check",
  "Permissions",
  "Attribs",
  "BeforeInstall",
  "AfterInstall",
]);

/** Checks refuse line breaks before a build, but the script of an unfinished project is shown too. */
function inertLine(text: string): string {
  // The preprocessor would run `{#...}`, so it is made to write the `#` itself.
  return text.replace(/[\r\n]/g, " ").replaceAll("{#", "{{#'#'}");
}

export function quoteParameter(name: string, value: string): string {
  const isBare = KEYWORD_PARAMETERS.has(name) && !/[;"\r\n]|\{#|^\s|[\s\\]$|^$/.test(value);
  return isBare ? value : `"${inertLine(value).replaceAll('"', '""')}"`;
}

/** A directive's value is trimmed, loses one pair of outer quotes, and runs on after a final backslash. */
export function quoteDirective(value: string): string {
  const line = inertLine(value);
  return /^[\s"]|[\s\\]$/.test(line) ? `"${line}"` : line;
}

/** A message is taken as it stands, but for a final backslash, which would join the next line to it. */
export function quoteMessage(value: string): string {
  return inertLine(value).replace(/\\$/, "{#'\\'}");
}

/** Whole lines. A final backslash would join the next line to the comment. */
export function quoteComment(text: string): string {
  const lines = text.split(/\r\n?|\n/).map((line) => `; ${line}`.trimEnd().replace(/(?<=\s)\\$/, "\\ ;"));
  return `${lines.join("\n")}\n`;
}

function defineLiteral(value: string | number): string {
  return typeof value === "number" ? String(value) : `"${value.replaceAll('"', '""')}"`;
}

export function quoteDefine({ name, value, expression, parameters }: Omit<DefineStatement, "section">): string {
  const meaning = expression ?? (value === undefined ? "" : defineLiteral(value));
  const head = name.replace(/\W/g, "") + (parameters ? `(${parameters})` : "");
  // A final backslash would join the next line to this one.
  return `#define ${head} ${meaning.replace(/[\r\n]/g, " ").replace(/[\s\\]+$/, "")}`.trimEnd();
}
