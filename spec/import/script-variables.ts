import type { Variable } from "../kinds/variable";
import { literal } from "../text/template";
import { isVariableName } from "../variables/find-variable";
import { isReservedSymbol, SWITCHED_ON } from "../variables/symbol";
import { literalOf, namesIn } from "./calls";
import type { ScriptLine } from "./script-line";
import type { Stretch } from "./stretches";
import type { Trace } from "./trace";

export type FoundVariable = Pick<Variable, "name" | "type" | "value"> & { expression?: string; comment?: string };

export function canNameVariable(name: string): boolean {
  return isVariableName(name) && !isReservedSymbol(name) && !/^(SourcePath|CompilerPath|Ver)$/i.test(name);
}

function fixedAs(name: string, value: string | bigint | null): FoundVariable {
  if (value === null) return { name, type: "flag", value: SWITCHED_ON };
  return { name, type: typeof value === "string" ? "text" : "number", value: literal(String(value)) };
}

/** The names that a line asks about with `#ifdef` or `Defined`. */
function testedIn({ directive }: ScriptLine): string[] {
  if (!directive || !/^(if|elif)/.test(directive.name)) return [];
  if (directive.name.endsWith("def")) return /^\w+/.exec(directive.rest) ?? [];
  return Array.from(directive.rest.matchAll(/\bdefined\b[\s(]*(\w+)/gi), ([, name = ""]) => name);
}

/** Decides which of a script's names become variables. */
export class ScriptVariables {
  /** How often the script defines or undefines each name. */
  private readonly definitions = new Map<string, number>();
  private readonly tested = new Map<string, string>();
  private readonly given: Map<string, [name: string, value: string]>;

  constructor(
    private readonly trace: Trace,
    defines: Readonly<Record<string, string>>,
  ) {
    this.given = new Map(Object.entries(defines).map((pair) => [pair[0].toLowerCase(), pair]));
    for (const line of trace.lines) {
      for (const name of testedIn(line)) this.tested.set(name.toLowerCase(), name);
      if (!/^(define|undef|(re)?dim)$/.test(line.directive?.name ?? "")) continue;
      const name = namesIn(line.directive?.rest ?? "").find((word) => !/^(public|protected|private)$/.test(word)) ?? "";
      this.definitions.set(name, (this.definitions.get(name) ?? 0) + 1);
    }
  }

  isDefinedByScript(name: string): boolean {
    return this.definitions.has(name.toLowerCase());
  }

  /** What the script takes from outside: -D, switches that it only tests, and values of the machine. */
  inputs(): FoundVariable[] {
    const given = Array.from(this.given, ([key, [name, value]]): FoundVariable => {
      const isSwitch = this.tested.has(key) && !this.definitions.has(key) && value !== SWITCHED_ON;
      return { ...fixedAs(name, value || null), ...(isSwitch && { type: "flag" }) };
    });
    // An include that was not supplied may define any of them.
    const switches = (this.trace.missingIncludes.length > 0 ? [] : [...this.tested])
      .filter(([key, name]) => !this.given.has(key) && !this.definitions.has(key) && canNameVariable(name))
      .filter(([, name]) => this.trace.stepper.evaluate(`Defined(${name})`) === 0n)
      .map(([, name]): FoundVariable => ({ name, type: "flag", value: "" }));
    const outside = Array.from(this.trace.outside.all.values(), ({ name, value, call }) => ({
      ...fixedAs(name, value),
      comment: `The script had ${call}.`,
    }));
    return [...given, ...switches, ...outside];
  }

  /** The variable for a `#define`, or for one that gives a default. With -D, it is among the inputs already. */
  of({ lines }: Stretch): FoundVariable | undefined {
    const line = lines[1] ?? lines[0];
    const [, name = "", source = ""] =
      /^(?:public\s+)?(\w+)(?![\w([])\s*=?\s*(.*)$/is.exec(line.directive?.rest ?? "") ?? [];
    const key = name.toLowerCase();
    if (!canNameVariable(name) || this.definitions.get(key) !== 1) return undefined;
    const [, given] = this.given.get(key) ?? [];
    if (given !== undefined) {
      return lines.length > 1
        ? { ...fixedAs(name, given || null), comment: `The script's default was ${source}.` }
        : undefined;
    }
    if (line.defined === undefined) return undefined;
    const [, expression = source, comment] = /^((?:"[^"]*"|'[^']*'|[^"';])*?)\s*;\s*(.*)$/.exec(source) ?? [];
    const isPlain = expression === "" || literalOf(expression) !== undefined || /^-?\d{1,15}$/.test(expression);
    const isSwitch =
      lines.length === 1 &&
      this.tested.has(key) &&
      typeof line.defined === "string" &&
      ![SWITCHED_ON, ""].includes(line.defined);
    if (isPlain) return { ...fixedAs(name, line.defined), ...(isSwitch && { type: "flag" }), comment };
    return { name, type: "expression", expression, value: literal(String(line.defined ?? "")), comment };
  }
}
