import { Cell } from "@/compiler/preprocess/expression/values";
import { literalOf, replaceCalls } from "./calls";
import { mapExpressions } from "./script-line";
import type { Stepper } from "./stepper";

/** Something that the script asked of the machine, which a project holds in a variable instead. */
export type OutsideValue = { name: string; call: string; value: string | bigint | null; isProgram: boolean };

const ASKING = "GetEnv|ReadEnv|ReadReg|Exec";

/** Builds see no environment, registry or programs, so the script's calls for them give way to variables. */
export class OutsideValues {
  readonly all = new Map<string, OutsideValue>();

  constructor(private readonly stepper: Stepper) {}

  replaceIn(text: string): string {
    return mapExpressions(text, (expression) => {
      const spelledOut = expression.replace(/^(\{#|\s*#\s*)(?:env\s+|%\s*)(\w+)/i, '$1emit GetEnv("$2")');
      return replaceCalls(spelledOut, ASKING, ({ name, first, rest, whole }) => {
        const hint = literalOf(first) ?? literalOf(rest.split(",")[2] ?? "") ?? "";
        return this.variableFor(name.toLowerCase(), whole, hint) ?? whole;
      });
    });
  }

  private variableFor(asked: string, call: string, hint: string): string | undefined {
    const isProgram = asked === "exec";
    const value = isProgram ? 0n : this.stepper.evaluate(call);
    // The call may use a macro's parameters.
    if (value === undefined) return undefined;
    const key = `${call}\0${value}`;
    const known = this.all.get(key);
    if (known) return known.name;
    const prefix = isProgram ? "Program" : asked === "readreg" ? "Registry" : "Env";
    const stem = `${prefix}_${hint
      .replace(/.*[\\/]/, "")
      .replace(/\W/g, "")
      .slice(0, 40)}`.replace(/_$/, "");
    const isTaken = [...this.all.values()].some(({ name }) => name.toLowerCase() === stem.toLowerCase());
    const name = isTaken || this.stepper.evaluate(stem) !== undefined ? `${stem}_${this.all.size + 1}` : stem;
    this.all.set(key, { name, call, value, isProgram });
    this.stepper.session.scopes.define(name, "public", { kind: "variable", cell: new Cell(value) });
    return name;
  }
}
