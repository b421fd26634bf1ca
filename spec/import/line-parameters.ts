import { childPath, foldCase, isRooted, resolvePath } from "@/compiler/host/paths";
import { hasWildcard } from "@/compiler/host/wildcards";
import { numberedIfTaken } from "../text/numbered";
import { literal } from "../text/template";
import type { Gathered } from "./gather-files";
import type { Parameter } from "./mapping";
import { wayTo } from "./payload-places";
import { directiveIn, type ScriptLine } from "./script-line";
import { canNameVariable, type FoundVariable } from "./script-variables";
import { filledIn, flagsIn, namesFiles, parametersOf, withWrittenEnd } from "./written-parameters";

export type LineParameters = { parameters: Parameter[]; variables: FoundVariable[] };

/** Turns lines into what the mapping takes. A `{#...}` that is no variable yet gets one. */
export class LineReader {
  private readonly made = new Map<string, FoundVariable>();
  private readonly supplied: Map<string, string>;

  constructor(
    private readonly gathered: Gathered,
    /** By their names in lower case. Those that are made here are added. */
    private readonly variables: Map<string, FoundVariable>,
    private readonly isDefinedByScript: (name: string) => boolean,
  ) {
    this.supplied = new Map(gathered.files.map(({ path }) => [foldCase(path), path]));
  }

  read(line: ScriptLine): LineParameters | undefined {
    const written = parametersOf(line.section, line.text);
    if (!written) return undefined;
    const flags = flagsIn(written, line);
    const variables: (FoundVariable | undefined)[] = [];
    const parameters = written.map(({ name, written: original }): Parameter => {
      const { text, file, filled } = namesFiles(line.section, name, flags)
        ? this.place(original, line)
        : { text: original };
      const value = text.replace(/(\{*)(\{#[^}]*\})/g, (_, braces: string, inline: string) => {
        const variable = this.variableFor(inline, line);
        variables.push(variable);
        // In `{{#Guid}` the first brace doubles the value's own, which a variable does by itself.
        const isDoubled = braces.length % 2 === 1 && variable?.value.startsWith("{");
        return `${isDoubled ? braces.slice(1) : braces}{var:${variable?.name}}`;
      });
      return { name, value, filled: filled ?? filledIn(text, line) ?? "", ...(file && { file }) };
    });
    const known = variables.filter((variable) => variable !== undefined);
    return known.length === variables.length ? { parameters, variables: known } : undefined;
  }

  private place(written: string, line: ScriptLine): { text: string; file?: string; filled?: string } {
    const filled = filledIn(written, line);
    const path = filled ? this.gathered.locate(filled) : undefined;
    if (!filled || !path) return { text: written };
    if (line.section === "Files") return { text: this.sourceOf(path, written, line), filled: path };
    const text =
      isRooted(filled) && !filled.includes(",")
        ? withWrittenEnd(wayTo(this.gathered.sourceFolder, path), written, line)
        : written;
    return { text, file: this.supplied.get(foldCase(path)) };
  }

  /** A payload path that keeps the variables of `written`, unless they spell a full path or hide its last slash. */
  private sourceOf(path: string, written: string, line: ScriptLine): string {
    const slashed = (text: string): string => text.replace(/\{#[^}]*\}|\\/g, (each) => (each === "\\" ? "/" : each));
    const shortened = slashed(withWrittenEnd(path, written, line));
    if (shortened.split("{#").length === written.split("{#").length) return shortened;
    const parted = slashed(written).replace(/\{#[^}]*\}(?=[^/])/g, (inline) =>
      /[\\/]$/.test(line.inlines.get(inline) ?? "") ? `${inline}/` : inline,
    );
    const [, folder = "", rest = ""] = /^((?:[^{]*\/)?)(.*)$/.exec(parted) ?? [];
    const isSearch = hasWildcard(path) || /\brecursesubdirs\b/i.test(line.text);
    const hidesSlash = isSearch && /[\\/]/.test(filledIn(parted.slice(parted.lastIndexOf("/") + 1), line) ?? "/");
    if (hidesSlash || /^[\\/]|:/.test(filledIn(written, line) ?? "")) return shortened;
    return childPath(resolvePath(this.gathered.sourceFolder, folder), rest);
  }

  private variableFor(inline: string, line: ScriptLine): FoundVariable | undefined {
    const inner = inline.slice(2, -1);
    const directive = directiveIn(inner, 0);
    const [expression, text] = [directive?.rest ?? inner.trim(), line.inlines.get(inline)];
    if (text === undefined || (directive && directive.name !== "emit")) return undefined;
    const value = literal(text);
    const named = this.variables.get(expression.toLowerCase());
    if (named?.value === value) return named;
    if (!line.isActive) return undefined;
    const key = `${expression}\0${text}`;
    const isOwnName = !named && canNameVariable(expression);
    const variable: FoundVariable = this.made.get(key) ?? {
      name: isOwnName ? expression : this.nameFor(expression),
      type: "expression",
      expression: isOwnName ? "" : expression,
      value,
    };
    this.made.set(key, variable);
    this.variables.set(variable.name.toLowerCase(), variable);
    return variable;
  }

  /** `StringChange(AppName, ...)` is named AppNameStringChange. */
  private nameFor(expression: string): string {
    const [first = "", second = ""] = expression.match(/[a-z]\w*/gi) ?? [];
    const stem = (expression.startsWith(`${first}(`) ? second + first : `${first}Value`).slice(0, 56) || "Value";
    return numberedIfTaken(stem, (name) => this.variables.has(name.toLowerCase()) || this.isDefinedByScript(name));
  }
}
