import type { Phrase, SourceLine } from "../../source/source-line";
import { Failure, shorten } from "../failure";
import type { ParserOptions } from "../options";
import type { Token } from "./lexer";
import type { Expression } from "./tree";

/** Null is the language's void. A definition is a value only after `@`. */
export type Value = bigint | string | null | Definition;

/** Something that can be assigned to. It is read when its value is needed, and no sooner. */
export class Cell {
  constructor(public value: Value = null) {}
}

export type Operand = Value | Cell;

export type Parameter = {
  name: Token;
  type: "any" | "int" | "str" | "func" | "array";
  isByReference: boolean;
  fallback?: Value;
};

/** Its body is parsed at the first call, since a macro that is never called may hold anything. */
export type Macro = {
  kind: "macro";
  parameters: Parameter[];
  source: Phrase;
  options: ParserOptions;
  body?: Expression;
};

/** Cells come into being when they are first used. */
export type ArrayVariable = { kind: "array"; length: number; cells: Map<number, Cell> };

export type NumberedLine = { line: SourceLine; number: number; file: string };

export type Definition =
  | Macro
  | ArrayVariable
  | { kind: "variable"; cell: Cell }
  /** A predefined variable, which cannot be assigned to. */
  | { kind: "computed"; read(): Value }
  | { kind: "function"; call(args: Value[]): Value }
  | { kind: "subroutine"; lines: NumberedLine[] }
  /** Stands for a name whose #define failed, so that its uses draw no further problems. */
  | { kind: "failed" };

export const read = (operand: Operand): Value => (operand instanceof Cell ? operand.value : operand);

export const fromBoolean = (isTrue: boolean): bigint => (isTrue ? 1n : 0n);

export const isTrue = (value: Value): boolean => typeof value !== "object" && value !== 0n && value !== "";

export const toText = (value: Value): string => (typeof value === "object" ? "" : String(value));

export const newArray = (length: number): ArrayVariable => ({ kind: "array", length, cells: new Map() });

export function describe(value: Value): string {
  if (typeof value === "string") return `the text "${shorten(value)}"`;
  if (typeof value === "bigint") return `the integer ${value}`;
  return value === null ? "void" : "a reference";
}

/** Text converts only if it holds 32 bits, although integers have 64. */
export function tryInteger(value: Value): bigint | undefined {
  if (typeof value === "bigint") return value;
  if (value === null || value === "") return 0n;
  if (typeof value !== "string") return undefined;
  const [, sign, hex, decimal] = /^ *([+-]?)(?:(?:\$|0?x)0*([\da-f]{1,8})|0*(\d{1,10}))$/i.exec(value) ?? [];
  if (sign === undefined) return undefined;
  const number = BigInt(decimal ?? `0x${hex}`) * (sign === "-" ? -1n : 1n);
  const wrapped = BigInt.asIntN(32, number);
  return hex || wrapped === number ? wrapped : undefined;
}

export function toInteger(value: Value, place?: Phrase): bigint {
  const number = tryInteger(value);
  if (number !== undefined) return number;
  throw new Failure("wrong-type", `Cannot make a 32-bit integer of ${describe(value)}.`, place);
}

export function cellAt(array: ArrayVariable, index: bigint, place: Phrase): Cell {
  if (index < 0 || index >= array.length) {
    const message = `The index ${index} is outside the array, which runs from 0 to ${array.length - 1}.`;
    throw new Failure("index-out-of-range", message, place);
  }
  const cell = array.cells.get(Number(index)) ?? new Cell();
  array.cells.set(Number(index), cell);
  return cell;
}

/** The language compares and converts the case of English letters only. */
export const upperAscii = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
export const lowerAscii = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
