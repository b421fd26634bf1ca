import { CARDINAL, INTEGER, POINTER } from "./base-types";
import { isByReference, type Signature } from "./symbols";
import type { PascalType } from "./types";

/** A type as an author would write it. */
export function describeType(type: PascalType): string {
  if (type === INTEGER) return "Integer";
  if (type === CARDINAL) return "Cardinal";
  if (type.name && !type.name.startsWith("!")) return type.name;
  switch (type.kind) {
    case "array":
      return `array of ${type.element === POINTER ? "const" : describeType(type.element)}`;
    case "staticArray":
      return `array[${type.low}..${type.low + type.length - 1}] of ${describeType(type.element)}`;
    case "set":
      return `set of ${describeType(type.element)}`;
    case "procedure":
      return describeRoutine("", type.signature);
    case "variant":
      return "Variant";
    case "typeValue":
      return "the name of a type";
    default:
      return `an unnamed ${type.kind === "enum" ? "enumeration" : type.kind}`;
  }
}

/** A heading, without its semicolon. */
export function describeRoutine(name: string, { parameters, result }: Signature): string {
  const list = parameters.map((parameter) => {
    const type = parameter.type.kind === "untyped" ? "" : `: ${describeType(parameter.type)}`;
    return `${isByReference(parameter) ? `${parameter.mode} ` : ""}${parameter.name}${type}`;
  });
  const rest = `${name && ` ${name}`}${list.length > 0 ? `(${list.join("; ")})` : ""}`;
  return result.kind === "void" ? `procedure${rest}` : `function${rest}: ${describeType(result)}`;
}
