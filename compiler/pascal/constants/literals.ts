import { narrow } from "../../source/ansi";
import { ANSI_CHAR, ANSI_STRING, CARDINAL, CHAR, INT64, INTEGER, UNICODE_STRING } from "../model/base-types";
import type { Constant } from "../model/symbols";
import type { PascalType } from "../model/types";

const BITS: Partial<Record<PascalType["kind"], number>> = { u8: 8, s8: 8, u16: 16, s16: 16, s64: 64 };

export const bitsOf = (type: PascalType): number => BITS[type.kind] ?? 32;

/** Wraps a number into an integer or enumeration type. */
export function wholeConstant(type: PascalType, value: bigint): Constant {
  const isSigned = type.kind === "s8" || type.kind === "s16" || type.kind === "s32" || type.kind === "s64";
  return { type, value: isSigned ? BigInt.asIntN(bitsOf(type), value) : BigInt.asUintN(bitsOf(type), value) };
}

/** A number that does not fit in 64 bits counts as zero. */
export function integerLiteral(text: string): Constant {
  if (text.length < 10 && text[0] !== "$") return { type: INTEGER, value: BigInt(text) };
  const isHex = text[0] === "$";
  const digits = text.replace(/^\$?0*/, "");
  const written = digits.length > 19 ? 0n : BigInt(`${isHex ? "0x" : ""}0${digits}`);
  const value = written < (isHex ? 2n ** 64n : 2n ** 63n) ? BigInt.asIntN(64, written) : 0n;
  if (value === BigInt.asIntN(32, value)) return { type: INTEGER, value };
  return wholeConstant(value < 2n ** 32n ? CARDINAL : INT64, value);
}

export function textLiteral(value: string, wide: boolean): Constant {
  if (wide) return { type: value.length === 1 ? CHAR : UNICODE_STRING, value };
  return { type: value.length === 1 ? ANSI_CHAR : ANSI_STRING, value: narrow(value) };
}
