import { ordinalOf } from "../constants/arithmetic";
import { ANY_METHOD, UNKNOWN } from "../model/base-types";
import { describeRoutine, describeType } from "../model/describe";
import type { Value } from "../model/program";
import { sameSignature } from "../model/symbols";
import {
  isChar,
  isInteger,
  isNumber,
  isPseudo,
  isReal,
  isString,
  isText,
  isVariant,
  lineage,
  type PascalType,
} from "../model/types";
import type { Checker } from "./checker";

/** Whether a value of one type may be stored in another, or with `isCast` be cast to it. */
export function isCompatible(target: PascalType, source: PascalType, isCast = false): boolean {
  if (target === source || target === UNKNOWN || source === UNKNOWN) return true;
  if (isVariant(target) || isVariant(source) || target.kind === "pointer" || source.kind === "pointer") return true;
  // The official compiler lets Unicode text into any type, and leaves the mismatch to the running installer.
  if (source.kind === "unicodeString") return true;
  if (isInteger(target)) {
    const holdsObject = source.kind === "class" && (target.kind === "s32" || target.kind === "u32");
    return isInteger(source) || holdsObject || (isCast && source.kind === "enum");
  }
  if (isReal(target)) return isNumber(source);
  if (isChar(target)) return isChar(source);
  if (isString(target) || target.kind === "pChar") return isText(source) || source.kind === "pChar";
  switch (target.kind) {
    case "array":
    case "staticArray":
      return (source.kind === "array" || source.kind === "staticArray") && isCompatible(target.element, source.element);
    case "set":
      return source.kind === "set";
    case "enum":
      return source.kind === "enum" || (isCast && isInteger(source));
    case "class":
      return source.kind === "class" ? lineage(source).includes(target) : ["s32", "u32"].includes(source.kind);
    case "interface":
      return source.kind === "interface" ? lineage(source).includes(target) : source.kind === "class";
    default:
      return false;
  }
}

/** Reports a value that has no type of its own, where one is needed. */
export function requireTyped(checker: Checker, value: Value): boolean {
  if (!isPseudo(value.type)) return true;
  if (value.kind === "call" && value.type.kind === "void") {
    const name = value.callee.kind === "routine" ? value.callee.name : "This";
    const advice = "Call it as a statement of its own, or write @ before its name to pass it on.";
    checker.error("procedure-as-value", value, `${name} is a procedure, so it has no value. ${advice}`);
  } else if (value.type !== UNKNOWN) {
    checker.error("type-mismatch", value, `This place needs a value with a type, not ${describeType(value.type)}.`);
  }
  return false;
}

/** Reports a value that cannot be kept in a temporary of its own type. */
export function requireStorable(checker: Checker, value: Value): boolean {
  if (value.type.kind !== "typeValue") return requireTyped(checker, value);
  checker.error("type-mismatch", value, "Pascal Script takes no type here. Use a variable of that type.");
  return false;
}

/** `place` completes "Expected Integer ...". */
export function requireAssignable(checker: Checker, target: PascalType, value: Value, place = ""): void {
  if (target === UNKNOWN) return;
  if (value.kind === "address" && target.kind === "procedure") {
    const { name, signature } = value.routine;
    if (target === ANY_METHOD || sameSignature(target.signature, signature)) return;
    const wanted = describeRoutine(name, target.signature);
    const message = `${name} does not fit ${describeType(target)}. Declare it as: ${wanted};`;
    checker.error("wrong-prototype", value, message);
  } else if (value.kind === "list" && target.kind === "set") requireSetItems(checker, target, value);
  else if (value.type.kind === "void") requireTyped(checker, value);
  else if (!fits(target, value)) {
    const found = value.kind === "list" ? "a list" : describeType(value.type);
    const message = `Expected ${describeType(target)}${place && ` ${place}`}, but found ${found}.`;
    checker.error("type-mismatch", value, message + conversionAdvice(target, value.type));
  }
}

function fits(target: PascalType, { type }: Value): boolean {
  if (type.kind === "nil") return target.kind === "class" || target.kind === "interface" || target.kind === "procedure";
  return type.kind !== "address" && isCompatible(target, type);
}

export function conversionAdvice(target: PascalType, source: PascalType): string {
  if (isString(target) && isInteger(source)) return " Convert it with IntToStr.";
  if (isString(target) && isReal(source)) return " Convert it with FloatToStr.";
  if (isInteger(target) && isReal(source)) return " Convert it with Round or Trunc.";
  if (isInteger(target) && isText(source)) return " Convert it with StrToInt.";
  if (isChar(target) && isString(source)) return " Take one character, as in S[1].";
  if (target.kind === "enum" && isInteger(source) && /bool/i.test(target.name)) return " Compare it, as in X <> 0.";
  if (target.kind === "procedure" && source.kind !== "procedure") return " To pass a routine, write @ before its name.";
  return target.kind === "class" && source.kind === "class" ? ` Cast it, as in ${target.name}(X).` : "";
}

/** Where a list meets a set it becomes a set itself, which must be known at compile time. */
export function requireSetItems(checker: Checker, set: PascalType, list: Value): void {
  if (set.kind !== "set" || list.kind !== "list") return;
  const { element } = set;
  for (const item of list.items.filter(({ type }) => !isPseudo(type))) {
    const { type } = item;
    const ordinal = item.kind === "constant" ? ordinalOf(item) : undefined;
    if (type !== element && !(isInteger(type) && isInteger(element)) && !(isChar(type) && isChar(element))) {
      checker.error("type-mismatch", item, `This set holds ${describeType(element)}, not ${describeType(type)}.`);
    } else if (ordinal === undefined) {
      checker.error("constant-expected", item, "A set in brackets holds only constants. Add others with Include.");
    } else if (BigInt.asUintN(32, ordinal) > 255n) {
      checker.error("type-mismatch", item, "The members of a set lie between 0 and 255.");
    }
  }
}
