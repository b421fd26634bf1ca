import { SCRIPT_CONSTANTS } from "../engine/script-api";
import type { BinaryOperator, Expression } from "../pascal/parse/syntax";
import { leftChain } from "../pascal/parse/walk";

/** A setup step stands for itself, as its key. Undefined is a value that only running would show. */
export type Known = boolean | number | string | undefined;

export type KnownNames = ReadonlyMap<string, Known>;

const STEPS = ["SSPREINSTALL", "SSINSTALL", "SSPOSTINSTALL", "SSDONE"];
/** The engine numbers custom pages from here. */
const FIRST_CUSTOM_PAGE = 100;

const ALWAYS: KnownNames = new Map<string, Known>([
  ["TRUE", true],
  ["FALSE", false],
  ...STEPS.map((step) => [step, step] as const),
  ...SCRIPT_CONSTANTS.filter(({ name }) => name.startsWith("wp")).map(
    ({ name, value }) => [name.toUpperCase(), value] as const,
  ),
]);

export function builtInValue(name: string): Known {
  return ALWAYS.get(name.toUpperCase());
}

function combine(operator: BinaryOperator, left: Known, right: Known): Known {
  if (operator === "and" && (left === false || right === false)) return false;
  if (operator === "or" && (left === true || right === true)) return true;
  if (left === undefined || right === undefined) return undefined;
  if (operator === "=") return left === right;
  if (operator === "<>") return left !== right;
  if (typeof left === "boolean") return operator === "and" || operator === "or" ? right : undefined;
  if (typeof left !== "number" || typeof right !== "number") return undefined;
  const comparisons: Partial<Record<BinaryOperator, boolean>> = {
    "<": left < right,
    ">": left > right,
    "<=": left <= right,
    ">=": left >= right,
  };
  return comparisons[operator];
}

export function evaluate(node: Expression, names: KnownNames): Known {
  switch (node.kind) {
    case "name":
      return names.get(node.name.key) ?? ALWAYS.get(node.name.key);
    case "integer":
      return /^\d+$/.test(node.text) ? Number(node.text) : undefined;
    case "member":
      return node.name.key === "ID" ? FIRST_CUSTOM_PAGE : undefined;
    case "parentheses":
      return evaluate(node.inner, names);
    case "call":
      return node.arguments.length === 0 ? evaluate(node.target, names) : undefined;
    case "unary": {
      const operand = evaluate(node.operand, names);
      return node.operator === "not" && typeof operand === "boolean" ? !operand : undefined;
    }
    case "binary": {
      const { first, operations } = leftChain<Expression>(node);
      return operations.reduce(
        (left, { operator, right }) => combine(operator, left, evaluate(right, names)),
        evaluate(first, names),
      );
    }
    default:
      return undefined;
  }
}
