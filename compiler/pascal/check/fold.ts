import { narrow } from "../../source/ansi";
import {
  calculate,
  calculateUnary,
  castConstant,
  MAX_FOLDED_TEXT,
  type Outcome,
  realConstant,
} from "../constants/arithmetic";
import { parseExtended } from "../constants/extended";
import { integerLiteral, textLiteral } from "../constants/literals";
import type { Range } from "../findings";
import { ANSI_CHAR, ANSI_STRING, UNKNOWN } from "../model/base-types";
import { describeType } from "../model/describe";
import type { Value } from "../model/program";
import type { BinaryOperator, Expression } from "../parse/syntax";
import { leftChain } from "../parse/walk";
import { type Checker, invalid } from "./checker";
import { unknownName } from "./unknown-names";

const FAILURES = {
  "division-by-zero": ["division-by-zero", "This divides by zero."],
  overflow: ["number-too-large", "This number is too large."],
  "too-long": ["text-too-long", `This constant text is longer than the limit of ${MAX_FOLDED_TEXT} characters.`],
} as const;

function valueFrom(checker: Checker, at: Range, outcome: Outcome, mismatch: () => string): Value {
  if (outcome === "mismatch") return checker.error("type-mismatch", at, mismatch());
  if (typeof outcome === "string") return checker.error(FAILURES[outcome][0], at, FAILURES[outcome][1]);
  return { kind: "constant", start: at.start, end: at.end, type: outcome.type, value: outcome.value };
}

export function checkLiteral(
  checker: Checker,
  node: Extract<Expression, { kind: "integer" | "real" | "text" }>,
): Value {
  const noMismatch = (): string => "";
  if (node.kind === "text") return valueFrom(checker, node, textLiteral(node.value, node.wide), noMismatch);
  const outcome = node.kind === "integer" ? integerLiteral(node.text) : realConstant(parseExtended(node.text));
  return valueFrom(checker, node, outcome, noMismatch);
}

/** Computes the operations on constants. It comes after the type check, whose types the other operations keep. */
export function fold(checker: Checker, value: Value): Value {
  if (value.kind === "binary") {
    const { first, operations } = leftChain<Value>(value);
    return operations.reduce(
      (left: Value, operation) => {
        const right = fold(checker, operation.right);
        const folded = foldOperation(checker, operation, operation.operator, left, right);
        return (
          folded ?? (left === operation.left && right === operation.right ? operation : { ...operation, left, right })
        );
      },
      fold(checker, first),
    );
  }
  if (value.kind !== "not" && value.kind !== "negate" && value.kind !== "cast") return value;
  const operand = fold(checker, value.operand);
  if (operand.kind === "typeNumber") return checker.error("type-mismatch", operand, "A type is no value.");
  if (operand.kind !== "constant") return operand.type === UNKNOWN ? operand : { ...value, operand };
  if (value.kind !== "cast") return foldUnary(checker, value, value.kind, operand);
  return valueFrom(checker, value, castConstant(value.type, operand), () => {
    const cast = `a constant from ${describeType(operand.type)} to ${describeType(value.type)}`;
    return `Pascal Script cannot convert ${cast}. Assign the constant to a variable first.`;
  });
}

function foldUnary(checker: Checker, at: Range, operation: "not" | "negate", operand: Value): Value {
  if (operand.kind !== "constant") return operand;
  const mismatch = (): string =>
    `"${operation === "not" ? "not" : "-"}" does not work on ${describeType(operand.type)}.`;
  return valueFrom(checker, at, calculateUnary(operation, operand), mismatch);
}

function foldOperation(
  checker: Checker,
  at: Range,
  operator: BinaryOperator,
  left: Value,
  right: Value,
): Value | undefined {
  if (left.type === UNKNOWN || right.type === UNKNOWN) return invalid(at);
  const isKnown = ({ kind }: Value): boolean => kind === "constant" || kind === "typeNumber";
  if (!isKnown(left) || !isKnown(right)) return undefined;
  const outcome = left.kind === "constant" && right.kind === "constant" ? calculate(operator, left, right) : "mismatch";
  const isNarrowed = typeof outcome === "object" && outcome.type === ANSI_STRING;
  if (
    isNarrowed &&
    right.kind === "constant" &&
    typeof right.value === "string" &&
    narrow(right.value) !== right.value
  ) {
    const message = "After a character code such as #13, this text loses its non-Western letters. Start with '' + #13.";
    checker.warning("text-loses-characters", right, message);
  }
  const types = (): string => `${describeType(left.type)} and ${describeType(right.type)}`;
  return valueFrom(checker, at, outcome, () => `"${operator}" does not work between constants of ${types()}.`);
}

/** Declarations take a smaller language than statements do, with fewer checks of types. */
export function evaluateConstant(checker: Checker, node: Expression): Value {
  switch (node.kind) {
    case "integer":
    case "real":
    case "text":
      return checkLiteral(checker, node);
    case "name":
      return namedConstant(checker, node);
    case "parentheses":
      return evaluateConstant(checker, node.inner);
    case "binary": {
      const { first, operations } = leftChain<Expression>(node);
      return operations.reduce(
        (left: Value, { start, end, operator, right }) =>
          foldOperation(checker, { start, end }, operator, left, evaluateConstant(checker, right)) ?? left,
        evaluateConstant(checker, first),
      );
    }
    case "unary": {
      const operand = evaluateConstant(checker, node.operand);
      if (node.operator === "+" || operand.type.kind === "enum") break;
      return foldUnary(checker, node, node.operator === "not" ? "not" : "negate", operand);
    }
    case "missing":
      return invalid(node);
  }
  const message = "A constant is made of numbers, text, other constants and arithmetic. Use a variable for this.";
  return checker.error("constant-expected", node, message);
}

function namedConstant(checker: Checker, { start, end, name }: Extract<Expression, { kind: "name" }>): Value {
  const symbol = checker.constants.get(name.key);
  if (!symbol) return unknownName(checker, name, "constant");
  checker.refer(name, symbol);
  const { type, value } = symbol;
  const isOneByte = type.kind === "ansiString" && typeof value === "string" && value.length === 1;
  return { kind: "constant", start, end, type: isOneByte ? ANSI_CHAR : type, value, symbol };
}
