import type { DefineStatement } from "../emit/statement";
import { error, type Finding } from "../kinds/kind";
import type { Variable } from "../kinds/variable";
import { toTyped } from "../text/template";

/** The preprocessor refuses these names, or ignores a new value for them. */
const RESERVED = /^(local|global|int|str|any|windows|unicode|preprocver|ispp_invoked)$/i;

export function isReservedSymbol(name: string): boolean {
  return RESERVED.test(name);
}

/** A fixed value as the author's code gets it. Undefined if the text is not of that type. */
function symbolValue(type: Variable["type"], text: string): string | number | undefined {
  if (type === "number") return /^-?\d{1,15}$/.test(text) ? Number(text) : undefined;
  if (type !== "color") return text;
  const [, red, green, blue] = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(text) ?? [];
  return red ? Number.parseInt(`${blue}${green}${red}`, 16) : undefined;
}

/** The value of a build switch that is defined as nothing, as by `#define Name`. */
export const SWITCHED_ON = "on";

export function* defineSymbol({ name, type, expression }: Variable, text: string): Generator<DefineStatement> {
  if (type === "expression") {
    if (expression.trim() !== "") yield { section: "Define", name, expression };
  } else if (type === "flag" && text === SWITCHED_ON) yield { section: "Define", name };
  else if (type !== "flag" || text !== "") yield { section: "Define", name, value: symbolValue(type, text) ?? text };
}

export function* checkSymbol({ name, type, value }: Variable): Generator<Finding<Variable>> {
  if (RESERVED.test(name)) {
    const fix = { title: `Name it App${name}`, values: { name: `App${name}` } };
    yield error("name", "reserved-name", `${name} means something else in a script.`, fix);
  }
  if (symbolValue(type, value) === undefined) {
    const wanted = type === "number" ? "a whole number" : "a colour such as #2457e6";
    yield error("value", "wrong-type", `${name} must be ${wanted}${value && `, not "${toTyped(value)}"`}.`);
  }
}
