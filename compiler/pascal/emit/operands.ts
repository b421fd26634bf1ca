import { ansiByte } from "../../source/ansi";
import { extendedBytes } from "../constants/extended";
import { bitsOf } from "../constants/literals";
import type { Constant } from "../model/symbols";
import { isChar, type PascalType } from "../model/types";
import type { Bytes } from "./bytes";

export type Operand =
  | { kind: "slot"; address: number }
  /** `index` is the number of a field or element, or the address of the variable that holds it. */
  | { kind: "part" | "variablePart"; address: number; index: number }
  | { kind: "constant"; typeNumber: number; constant: Constant }
  | { kind: "raw"; typeNumber: number; bytes: ArrayLike<number> };

export const slot = (address: number): Operand => ({ kind: "slot", address });

export function longOperand(typeNumber: number, value: number): Operand {
  return { kind: "raw", typeNumber, bytes: [value, value >> 8, value >> 16, value >> 24] };
}

export function writeOperand(out: Bytes, operand: Operand): void {
  switch (operand.kind) {
    case "slot":
      out.byte(0);
      out.long(operand.address);
      break;
    case "part":
    case "variablePart":
      out.byte(operand.kind === "part" ? 2 : 3);
      out.long(operand.address);
      out.long(operand.index);
      break;
    default:
      out.byte(1);
      out.long(operand.typeNumber);
      if (operand.kind === "raw") out.append(operand.bytes);
      else writeConstant(out, operand.constant);
  }
}

/** The limits are one too high for the sizes, as they are in the official compiler. */
export function enumBytes({ high }: { high: number }): 1 | 2 | 4 {
  return high <= 256 ? 1 : high <= 65536 ? 2 : 4;
}

export function setBits({ element }: { element: PascalType }): number {
  return element.kind === "enum" ? (element.high + 1) | 0 : 256;
}

export function writeConstant(out: Bytes, { type, value }: Constant): void {
  if (typeof value === "object") out.append(extendedBytes(value));
  else if (typeof value === "string") writeText(out, type, value);
  else if (type.kind === "s32") out.long(Number(value));
  else {
    const size = type.kind === "enum" ? enumBytes(type) : bitsOf(type) / 8;
    for (let index = 0; index < size; index++) out.byte(Number((value >> BigInt(8 * index)) & 255n));
  }
}

function writeText(out: Bytes, type: PascalType, text: string): void {
  if (!isChar(type)) out.long(text.length);
  const isAnsi = type.kind === "ansiChar" || type.kind === "ansiString";
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    out.byte(isAnsi && code > 255 ? ansiByte(text.charAt(index)) : code);
    if (!isAnsi) out.byte(code >> 8);
  }
}
