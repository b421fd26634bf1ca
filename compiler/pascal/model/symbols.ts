import type { Extended } from "../constants/extended";
import type { Range } from "../findings";
import type { ParameterMode } from "../parse/syntax";
import type { PascalType } from "./types";

/** What the language or the engine's library provides has no `declaredAt`. */
type Named = { name: string; declaredAt?: Range };

/** Whole numbers and members of enumerations are bigints; characters and texts are strings. */
export type Constant = { type: PascalType; value: bigint | string | Extended };

export type ConstantSymbol = Named & Constant & { kind: "constant" };
export type TypeSymbol = Named & { kind: "type"; type: PascalType };
export type FieldSymbol = Named & { kind: "field"; type: PascalType; index: number };
export type LabelSymbol = Named & { kind: "label" };

/** A temporary has no name. It stands for the subject of a `with` or the selector of a `case`. */
export type VariableSymbol = Named & {
  kind: "variable";
  type: PascalType;
  storage: "global" | "local" | "parameter" | "result" | "temporary";
};

export type Parameter = VariableSymbol & { mode: ParameterMode };

/** The result of a procedure is `VOID`. A damaged signature comes from a heading with a syntax error. */
export type Signature = { parameters: readonly Parameter[]; result: PascalType; damaged?: boolean };

export type RoutineSymbol = Named & {
  kind: "routine";
  origin: "script" | "library" | "dll" | "method" | "constructor" | "getter" | "setter" | "conversion";
  signature: Signature;
  /** The class or interface that declares a member. */
  owner?: PascalType;
  /** How the engine finds a routine that is not the script's own: one byte for each character. */
  binding?: string;
  /** The value of its `event` attribute. */
  event?: Constant;
};

export type PropertySymbol = Named & {
  kind: "property";
  /** The indexes are its parameters, and its type is the result. */
  signature: Signature;
  getter?: RoutineSymbol;
  setter?: RoutineSymbol;
};

export type PascalSymbol =
  ConstantSymbol | TypeSymbol | FieldSymbol | LabelSymbol | VariableSymbol | RoutineSymbol | PropertySymbol;

export const isByReference = ({ mode }: Parameter): boolean => mode === "var" || mode === "out";

/** All that the engine is told of a signature: whether it has a result, and which parameters are by reference. */
export function signatureFlags({ parameters, result }: Signature): string {
  return [result.kind !== "void", ...parameters.map(isByReference)].map((flag) => (flag ? "\x01" : "\0")).join("");
}

export function sameSignature(a: Signature, b: Signature): boolean {
  const fits = (x: PascalType, y?: PascalType): boolean => x === y || x.kind === "unknown" || y?.kind === "unknown";
  if (a.damaged || b.damaged) return true;
  return (
    signatureFlags(a) === signatureFlags(b) &&
    fits(a.result, b.result) &&
    a.parameters.every(({ type }, index) => fits(type, b.parameters[index]?.type))
  );
}

/** A number as it stands in a binding. */
export function fourBytes(value: number): string {
  return String.fromCharCode(value & 255, (value >> 8) & 255, (value >> 16) & 255, value >>> 24);
}
