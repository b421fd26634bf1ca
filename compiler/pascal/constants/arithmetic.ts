import { ansiByte, ansiCharacter, narrow } from "../../source/ansi";
import { ANSI_STRING, BOOLEAN, CARDINAL, EXTENDED, INT64, INTEGER, UNICODE_STRING } from "../model/base-types";
import type { Constant } from "../model/symbols";
import { isChar, isInteger, type PascalType } from "../model/types";
import type { BinaryOperator } from "../parse/syntax";
import { add, compare, divide, type Extended, fromInteger, isTooLarge, multiply, negate } from "./extended";
import { bitsOf, wholeConstant } from "./literals";

/** A few lines that each double a constant would otherwise fill the memory. */
export const MAX_FOLDED_TEXT = 2 ** 22;

export type Outcome = Constant | "mismatch" | "division-by-zero" | "overflow" | "too-long";

export function ordinalOf({ type, value }: Constant): bigint | undefined {
  if (typeof value === "bigint") return value;
  if (typeof value !== "string" || !isChar(type)) return undefined;
  return BigInt(type.kind === "ansiChar" ? ansiByte(value) : value.charCodeAt(0));
}

/** The left operand decides the type: `1 + $100000000` is the Integer 1, and `#13 + 'text'` an AnsiString. */
export function calculate(operator: BinaryOperator, left: Constant, right: Constant): Outcome {
  const { type, value } = left;
  if (typeof value === "string") return onText(operator, type, value, right);
  const ordinal = ordinalOf(right);
  if (typeof value === "object") {
    if (typeof right.value === "object") return onReals(operator, value, right.value);
    return ordinal === undefined ? "mismatch" : onReals(operator, value, fromInteger(ordinal));
  }
  if (typeof right.value === "object" && isInteger(type)) {
    return onReals(operator, fromInteger(type.kind === "s64" ? BigInt.asIntN(32, value) : value), right.value);
  }
  return ordinal === undefined ? "mismatch" : onWholes(operator, type, value, ordinal);
}

function comparison(operator: BinaryOperator, difference: bigint): Outcome {
  const holds: Partial<Record<BinaryOperator, boolean>> = {
    "=": difference === 0n,
    "<>": difference !== 0n,
    "<": difference < 0n,
    ">": difference > 0n,
    "<=": difference <= 0n,
    ">=": difference >= 0n,
  };
  return holds[operator] === undefined ? "mismatch" : { type: BOOLEAN, value: holds[operator] ? 1n : 0n };
}

const ENUM_OPERATORS: readonly BinaryOperator[] = ["+", "-", "and", "or", "xor", "=", "<>"];

function onWholes(operator: BinaryOperator, type: PascalType, a: bigint, ordinal: bigint): Outcome {
  if (type.kind === "enum" && !ENUM_OPERATORS.includes(operator)) return "mismatch";
  const register = type.kind === "s64" ? INT64 : type.kind.startsWith("s") ? INTEGER : CARDINAL;
  const b = wholeConstant(register, ordinal).value as bigint;
  const shift = b & BigInt(bitsOf(register) - 1);
  switch (operator) {
    case "+":
      return wholeConstant(type, a + b);
    case "-":
      return wholeConstant(type, a - b);
    case "*":
      return wholeConstant(type, a * b);
    case "/":
    case "div":
    case "mod":
      if (b === 0n) return "division-by-zero";
      if (register === INTEGER && a / b === 2n ** 31n) return "overflow";
      return wholeConstant(type, operator === "mod" ? a % b : a / b);
    case "shl":
      return wholeConstant(type, a << shift);
    case "shr":
      return wholeConstant(type, BigInt.asUintN(bitsOf(register), a) >> shift);
    case "and":
      return wholeConstant(type, a & b);
    case "or":
      return wholeConstant(type, a | b);
    case "xor":
      return wholeConstant(type, a ^ b);
    default:
      return comparison(operator, a - b);
  }
}

export function realConstant(value: Extended): Outcome {
  return isTooLarge(value) ? "overflow" : { type: EXTENDED, value };
}

function onReals(operator: BinaryOperator, a: Extended, b: Extended): Outcome {
  switch (operator) {
    case "+":
      return realConstant(add(a, b));
    case "-":
      return realConstant(add(a, negate(b)));
    case "*":
      return realConstant(multiply(a, b));
    case "/":
    case "div":
      return b.mantissa === 0n ? "division-by-zero" : realConstant(divide(a, b));
    default:
      return comparison(operator, compare(a, b));
  }
}

function onText(operator: BinaryOperator, type: PascalType, a: string, right: Constant): Outcome {
  // Adding something else to a single character adds nothing.
  if (typeof right.value !== "string" && !(operator === "+" && isChar(type))) return "mismatch";
  const isAnsi = type.kind === "ansiChar" || type.kind === "ansiString";
  const text = typeof right.value === "string" ? right.value : "";
  if (operator === "+" && a.length + text.length > MAX_FOLDED_TEXT) return "too-long";
  const b = isAnsi ? narrow(text) : text;
  if (operator === "+") return { type: isAnsi ? ANSI_STRING : UNICODE_STRING, value: a + b };
  return operator === "=" || operator === "<>" ? comparison(operator, a === b ? 0n : 1n) : "mismatch";
}

export function calculateUnary(operation: "not" | "negate", { type, value }: Constant): Outcome {
  if (typeof value === "object" && operation === "negate") return { type, value: negate(value) };
  if (typeof value !== "bigint") return "mismatch";
  if (isInteger(type)) return wholeConstant(type, operation === "not" ? ~value : -value);
  return type === BOOLEAN && operation === "not" ? { type, value: ~value & 1n } : "mismatch";
}

/** Only whole numbers and characters can be cast as constants, so `Ord(True)` and `Boolean(1)` are errors. */
export function castConstant(type: PascalType, operand: Constant): Outcome {
  const ordinal = operand.type.kind === "enum" ? undefined : ordinalOf(operand);
  if (ordinal === undefined) return "mismatch";
  if (isInteger(type)) return wholeConstant(type, ordinal);
  if (type.kind !== "ansiChar" || operand.type.kind === "wideChar") return "mismatch";
  return { type, value: ansiCharacter(Number(ordinal & 255n)) };
}
