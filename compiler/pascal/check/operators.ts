import type { Range } from "../findings";
import { ANSI_STRING, BOOLEAN, isBoolean, UNICODE_STRING, UNKNOWN, VARIANT_ARRAY } from "../model/base-types";
import { describeType } from "../model/describe";
import type { Value, ValueOfKind } from "../model/program";
import { isInteger, isNumber, isPseudo, isReal, isText, isVariant, type PascalType } from "../model/types";
import type { BinaryOperator, ComparisonOperator } from "../parse/syntax";
import { type Checker, invalid } from "./checker";
import { requireSetItems, requireTyped } from "./compatibility";

type Operator = ValueOfKind<"binary">["operator"];
type Test = (type: PascalType) => boolean;

const COMPARISONS: ReadonlySet<BinaryOperator> = new Set(["=", "<>", "<", ">", "<=", ">=", "in", "is"]);

export const isComparison = (operator: BinaryOperator): operator is ComparisonOperator => COMPARISONS.has(operator);
export const canBeNil: Test = ({ kind }) => ["class", "interface", "procedure", "ansiString", "pChar"].includes(kind);

const isAnsi: Test = ({ kind }) => kind === "ansiString" || kind === "ansiChar" || kind === "pChar";
const isJoinable: Test = (type) => isText(type) || type.kind === "pChar";

export function checkOperation(
  checker: Checker,
  at: Range,
  operator: BinaryOperator,
  left: Value,
  right: Value,
): Value {
  const { start, end } = at;
  if (left.type === UNKNOWN || right.type === UNKNOWN) return invalid(at);
  if (operator === "as") {
    if (right.kind !== "typeNumber") return checker.error("type-mismatch", right, '"as" needs the name of a type.');
    const isCastable = (left.kind === "nil" && canBeNil(right.of)) || requireTyped(checker, left);
    return isCastable ? { kind: "cast", start, end, type: right.of, operand: left } : invalid(at);
  }
  const procedure = [left, right].find(({ type }) => type.kind === "void");
  if (procedure && !requireTyped(checker, procedure)) return invalid(at);
  const type = resultType(operator, left.type, right.type);
  if (!type) return checker.error("type-mismatch", at, mismatch(operator, left, right));
  requireSetItems(checker, left.type, right);
  requireSetItems(checker, right.type, left);
  return { kind: "binary", start, end, type, operator, left, right };
}

function resultType(operator: Operator, left: PascalType, right: PascalType): PascalType | undefined {
  if (isPseudo(left) || isPseudo(right)) {
    const testsForNil = (left.kind === "nil" && canBeNil(right)) || (right.kind === "nil" && canBeNil(left));
    return testsForNil && isComparison(operator) ? BOOLEAN : undefined;
  }
  if (isComparison(operator)) return isComparable(operator, left, right) ? BOOLEAN : undefined;
  switch (operator) {
    case "+":
      if (isAnsi(left) && isAnsi(right)) return ANSI_STRING;
      if (isJoinable(left) && isJoinable(right)) return UNICODE_STRING;
      return withVariant(left, right, isJoinable) ?? ofNumbers(left, right) ?? ofSets(left, right);
    case "-":
    case "*":
      return ofNumbers(left, right) ?? ofSets(left, right);
    case "/":
    case "div":
      return ofNumbers(left, right);
    case "and":
    case "or":
    case "xor":
      return isBoolean(left) && (left === right || isVariant(right)) ? left : ofIntegers(left, right);
    default:
      return ofIntegers(left, right);
  }
}

function withVariant(left: PascalType, right: PascalType, fits: Test): PascalType | undefined {
  if (isVariant(left)) return isVariant(right) || fits(right) ? left : undefined;
  return isVariant(right) && fits(left) ? right : undefined;
}

/** Between whole numbers the left type wins, even for `/` and even if it is the smaller one. */
function ofNumbers(left: PascalType, right: PascalType): PascalType | undefined {
  if (isNumber(left) && isNumber(right)) return isReal(right) && !isReal(left) ? right : left;
  return withVariant(left, right, isNumber);
}

function ofIntegers(left: PascalType, right: PascalType): PascalType | undefined {
  return isInteger(left) && isInteger(right) ? left : withVariant(left, right, isInteger);
}

function ofSets(left: PascalType, right: PascalType): PascalType | undefined {
  if (left.kind === "set") return left === right || right === VARIANT_ARRAY ? left : undefined;
  return right.kind === "set" && left === VARIANT_ARRAY ? right : undefined;
}

function isComparable(operator: ComparisonOperator, left: PascalType, right: PascalType): boolean {
  if (operator === "in") return right === VARIANT_ARRAY || (right.kind === "set" && right.element === left);
  if (operator === "is") return right.kind === "typeValue";
  if (isVariant(left) || isVariant(right)) return true;
  if ((isNumber(left) && isNumber(right)) || (isText(left) && isText(right))) return true;
  if (operator === "<" || operator === ">") return false;
  if (operator === "<=" || operator === ">=") return left.kind === "set" && left === right;
  return left === right || (left.kind === "class" && right.kind === "class") || ofSets(left, right) !== undefined;
}

function mismatch(operator: Operator, left: Value, right: Value): string {
  const [a, b] = [left, right].map(({ type }) => (type === UNICODE_STRING ? "String" : describeType(type)));
  const either = (first: Test, second: Test): boolean =>
    (first(left.type) && second(right.type)) || (second(left.type) && first(right.type));
  let advice = "";
  if (operator === "and" || operator === "or") advice = " Put each comparison in parentheses: (A = B) and (C = D).";
  else if (either(isText, isInteger)) advice = " Convert the number with IntToStr.";
  else if (left.type.kind === "enum" && left.type === right.type) advice = " Use Ord on a variable to get its number.";
  if (either(isBoolean, isBoolean)) advice = " Compare one of them with True or False first.";
  return `"${operator}" does not work between ${a} and ${b}.${advice}`;
}
