import type { Phrase } from "../../source/source-line";
import type { Budget } from "../budget";
import { Failure } from "../failure";
import { describe, fromBoolean, upperAscii, type Value } from "./values";

type Comparison = <T extends bigint | string>(a: T, b: T) => boolean;

const COMPARISONS: Record<string, Comparison> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const ARITHMETIC: Record<string, (a: bigint, b: bigint) => bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << (b & 63n),
  ">>": (a, b) => BigInt.asUintN(64, a) >> (b & 63n),
  "&&": (a, b) => fromBoolean(a !== 0n && b !== 0n),
  "||": (a, b) => fromBoolean(a !== 0n || b !== 0n),
};

/** The official preprocessor lets these take two texts, and gives 0. */
const ZERO_FOR_TEXTS = new Set(["&&", "||", "%"]);

/** Void takes the type of the other side. */
export function applyBinary(operator: string, left: Value, right: Value, at: Phrase, budget: Budget): Value {
  const a = left ?? (typeof right === "string" ? "" : 0n);
  const b = right ?? (typeof left === "string" ? "" : 0n);
  const compare = COMPARISONS[operator];
  if (typeof a === "bigint" && typeof b === "bigint") {
    if (b === 0n && (operator === "/" || operator === "%"))
      throw new Failure("division-by-zero", "This divides by zero.", at);
    return compare ? fromBoolean(compare(a, b)) : BigInt.asIntN(64, ARITHMETIC[operator]?.(a, b) ?? 0n);
  }
  if (typeof a === "string" && typeof b === "string") {
    if (operator === "+") {
      budget.allocate(a.length + b.length);
      return a + b;
    }
    budget.spend((a.length + b.length) / 4);
    if (compare) return fromBoolean(compare(upperAscii(a), upperAscii(b)));
    if (ZERO_FOR_TEXTS.has(operator)) return 0n;
  }
  const advice = "Str(...) makes text of an integer, and Int(...) an integer of text.";
  throw new Failure("wrong-type", `${operator} cannot combine ${describe(a)} with ${describe(b)}. ${advice}`, at);
}

export function applyUnary(operator: string, value: Value, at: Phrase): bigint {
  const number = value ?? 0n;
  if (typeof number !== "bigint")
    throw new Failure("wrong-type", `${operator} needs an integer, but this is ${describe(value)}.`, at);
  if (operator === "!") return fromBoolean(number === 0n);
  if (operator === "~") return ~number;
  return operator === "-" ? BigInt.asIntN(64, -number) : number;
}

/** Whether the left side alone settles the result, which is then that side as it is: `2 || x` gives 2. */
export function isSettled(operator: string, left: Value, options: ReadonlySet<string>): boolean {
  if (typeof left === "string") return false;
  const isZero = typeof left !== "bigint" || left === 0n;
  if (operator === "||") return !isZero && options.has("b");
  if (operator === "&&") return isZero && options.has("b");
  return isZero && options.has("m") && ["*", "/", "%", "<<", ">>"].includes(operator);
}
