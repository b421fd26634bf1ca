// Each place in a script has one quoting function. Nothing else joins users' text into a script.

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
  return KEYWORD_PARAMETERS.has(name) ? value : `"${inertLine(value).replaceAll('"', '""')}"`;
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

export function quoteDefine({ name, value }: { name: string; value: string | number }): string {
  const literal = typeof value === "number" ? value : `"${value.replace(/[\r\n]/g, " ").replaceAll('"', '""')}"`;
  return `#define ${name.replace(/\W/g, "")} ${literal}`;
}
