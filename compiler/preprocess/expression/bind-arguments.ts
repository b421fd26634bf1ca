import type { Phrase } from "../../source/source-line";
import { Failure, unknownName } from "../failure";
import type { Token } from "./lexer";
import { Cell, type Definition, describe, type Macro, type Operand, type Parameter, read, type Value } from "./values";

/** `value` is what the operand held when its turn came; later arguments may have changed it since. */
export type Actual = { name?: Token; at: Phrase; operand: Operand; value: Value };

const TYPE_NAMES = {
  any: "",
  int: "an integer",
  str: "text",
  func: "a function, as @Name",
  array: "an array, as @Name",
};

const wrong = (message: string, at: Phrase): Failure => new Failure("wrong-arguments", message, at);

/** What each parameter of a macro stands for in one call, by its name in lower case. */
export function bindArguments(macro: Macro, name: Token, actuals: Actual[]): Map<string, Definition> {
  const { parameters } = macro;
  const bound = new Map<string, Definition>();
  for (const [index, actual] of actuals.entries()) {
    const parameter = actual.name ? namedParameter(parameters, actual.name) : parameters[index];
    if (!parameter) throw wrong(`This argument is one too many for ${signature(macro, name)}.`, actual.at);
    if (bound.has(parameter.name.value)) throw wrong(`${parameter.name.text} is given twice.`, actual.at);
    if (actual.operand !== null) bound.set(parameter.name.value, bind(parameter, actual));
  }
  for (const { name: parameter, fallback } of parameters) {
    if (bound.has(parameter.value)) continue;
    if (fallback === undefined) throw wrong(`${signature(macro, name)} needs a value for ${parameter.text}.`, name);
    bound.set(parameter.value, { kind: "variable", cell: new Cell(fallback) });
  }
  return bound;
}

function namedParameter(parameters: Parameter[], name: Token): Parameter {
  const found = parameters.find((parameter) => parameter.name.value === name.value);
  if (found) return found;
  const known = parameters.map((parameter) => parameter.name.text);
  throw unknownName("wrong-arguments", `The macro has no parameter ${name.text}.`, name, known);
}

function bind({ name, type, isByReference }: Parameter, { operand, value, at }: Actual): Definition {
  if (isByReference && !(operand instanceof Cell))
    throw wrong(`${name.text} is passed by reference, so it needs a variable.`, at);
  if (!fits(type, value))
    throw new Failure("wrong-type", `${name.text} must be ${TYPE_NAMES[type]}, but this is ${describe(value)}.`, at);
  if ((type === "func" || type === "array") && value && typeof value === "object") return value;
  return { kind: "variable", cell: isByReference && operand instanceof Cell ? operand : new Cell(read(value)) };
}

function fits(type: Parameter["type"], value: Value): boolean {
  if (type === "any") return true;
  if (typeof value !== "object") return type === (typeof value === "string" ? "str" : "int");
  if (value?.kind === "array") return type === "array";
  return type === "func" && ["macro", "function", "subroutine"].includes(value?.kind ?? "");
}

function signature({ parameters }: Macro, name: Token): string {
  return `${name.text}(${parameters.map((parameter) => parameter.name.text).join(", ")})`;
}
