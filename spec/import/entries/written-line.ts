import type { EntrySection } from "@/compiler/engine/entry-sections";
import type { ListName } from "../../kinds";
import type { Values } from "../../kinds/fields";
import { variableIn } from "../../text/constants";
import { parseTemplate } from "../../text/template";
import { membersOf, parameterName } from "../../written/entry-tables";
import type { MappingContext, Parameter } from "../mapping";

/** The fields that a line comes to. `paths` has the parameters that name a file, as the project names it. */
export type Reading = { list: ListName; values: Partial<Values>; paths?: Record<string, string> };

export type Reader = (line: WrittenLine, context: MappingContext) => Reading | undefined;

/** A template as a plain text field holds it, unless it has a constant that only Setup knows. */
export function plainText(template: string): string | undefined {
  const parts = parseTemplate(template);
  if (parts.some((part) => "constant" in part && !variableIn(part.constant))) return undefined;
  return parts.map((part) => ("text" in part ? part.text : `{${part.constant}}`)).join("");
}

/** An entry's parameters, by the compiler's names for them. */
export class WrittenLine {
  /** In lower case, each where it was written last. */
  readonly flags: string[];

  private constructor(
    readonly table: EntrySection,
    readonly parameters: ReadonlyMap<string, Parameter>,
  ) {
    const flags = membersOf(this.filled("Flags").toLowerCase());
    this.flags = flags.filter((flag, index) => flags.lastIndexOf(flag) === index);
  }

  /** Nothing for a line that the compiler would refuse, which says more about it as script text. */
  static read(table: EntrySection, parameters: readonly Parameter[]): WrittenLine | undefined {
    const named = new Map(parameters.map((parameter) => [parameterName(table, parameter.name) ?? "", parameter]));
    if (named.size < parameters.length || named.has("")) return undefined;
    const line = new WrittenLine(table, named);
    const isValid = Object.entries(table.parameters).every(([name, { kind, required }]) =>
      named.has(name) ? kind.parse(line.filled(name)) !== undefined : !required,
    );
    return isValid && line.flags.every((flag) => table.flags.includes(flag)) ? line : undefined;
  }

  get hasVariables(): boolean {
    return [...this.parameters.values()].some(({ value, filled }) => value !== filled);
  }

  withoutVariables(): WrittenLine {
    const parameters = Array.from(this.parameters, ([name, each]) => [name, { ...each, value: each.filled }] as const);
    return new WrittenLine(this.table, new Map(parameters));
  }

  text(name: string): string {
    return this.parameters.get(name)?.value ?? "";
  }

  filled(name: string): string {
    return this.parameters.get(name)?.filled ?? "";
  }

  /** The value, unless a variable has a part in it, which a field of keywords or numbers would lose. */
  fixed(name: string): string {
    return this.text(name) === this.filled(name) ? this.text(name) : "";
  }

  plain(name: string): string {
    return plainText(this.text(name)) ?? "";
  }

  number(name: string): number {
    return Number(this.table.parameters[name]?.kind.parse(this.fixed(name)) ?? 0);
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** The choice of the first of these flags that the line has. */
  choice(choices: Record<string, string>, otherwise: string): string {
    return Object.entries(choices).find(([flag]) => this.has(flag))?.[1] ?? otherwise;
  }

  /** The same for flags of which the one written last counts. */
  lastChoice(choices: Record<string, string>, otherwise: string): string {
    return choices[this.flags.findLast((flag) => Object.hasOwn(choices, flag)) ?? ""] ?? otherwise;
  }
}
