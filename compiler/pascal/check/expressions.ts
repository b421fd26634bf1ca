import { ADDRESS, ANSI_CHAR, BOOLEAN, CARDINAL, INTEGER, NIL, VARIANT_ARRAY } from "../model/base-types";
import { describeType } from "../model/describe";
import type { Value } from "../model/program";
import type { RoutineSymbol } from "../model/symbols";
import { isChar, isInteger, type PascalType } from "../model/types";
import type { Expression } from "../parse/syntax";
import { leftChain } from "../parse/walk";
import { byValue, callOf } from "./calls";
import { type Checker, invalid } from "./checker";
import { requireTyped } from "./compatibility";
import { checkDesignator } from "./designators";
import { checkLiteral, fold } from "./fold";
import { checkOperation } from "./operators";
import { unknownName } from "./unknown-names";

type SyntaxOfKind<Kind> = Extract<Expression, { kind: Kind }>;

const ASSIGNED: RoutineSymbol = {
  kind: "routine",
  origin: "library",
  name: "!Assigned",
  signature: { parameters: [], result: BOOLEAN },
  binding: "\x01\0",
};

export function checkValue(checker: Checker, node: Expression): Value {
  return fold(checker, checkUnfolded(checker, node));
}

export function checkUnfolded(checker: Checker, node: Expression): Value {
  const { start, end } = node;
  checker.offset = Math.max(checker.offset, start);
  switch (node.kind) {
    case "integer":
    case "real":
    case "text":
      return checkLiteral(checker, node);
    case "nil":
      return { kind: "nil", start, end, type: NIL };
    case "list": {
      const list = checkList(checker, node);
      checker.needType(VARIANT_ARRAY);
      return list;
    }
    case "address":
      return checkAddress(checker, node);
    case "parentheses":
      return checkUnfolded(checker, node.inner);
    case "unary": {
      const operand = checkUnfolded(checker, node.operand);
      if (node.operator === "+") return operand;
      if (!requireTyped(checker, operand)) return invalid(node);
      return { kind: node.operator === "not" ? "not" : "negate", start, end, type: operand.type, operand };
    }
    case "binary": {
      const { first, operations } = leftChain<Expression>(node);
      let left = checkUnfolded(checker, first);
      for (const each of operations) {
        left = checkOperation(checker, each, each.operator, left, checkUnfolded(checker, each.right));
      }
      return left;
    }
    case "intrinsic":
      return checkIntrinsic(checker, node);
    case "missing":
      return invalid(node);
    default:
      return checkDesignator(checker, node).value;
  }
}

function checkList(checker: Checker, node: SyntaxOfKind<"list">): Value {
  const items = node.items.map((item) => (item.kind === "list" ? checkList(checker, item) : checkValue(checker, item)));
  for (const item of items) requireTyped(checker, item);
  return { kind: "list", start: node.start, end: node.end, type: VARIANT_ARRAY, items };
}

function checkAddress(checker: Checker, { start, end, name }: SyntaxOfKind<"address">): Value {
  const routine = checker.findRoutine(name.key);
  if (!routine) return unknownName(checker, name, "routine");
  checker.refer(name, routine);
  if (routine.origin === "script") return { kind: "address", start, end, type: ADDRESS, routine };
  const message = `@ takes only the script's own routines. Write one that calls ${routine.name}.`;
  return checker.error("address-of-import", name, message);
}

function checkIntrinsic(checker: Checker, node: SyntaxOfKind<"intrinsic">): Value {
  const { start, end, name } = node;
  const operand = checkUnfolded(checker, node.operand);
  if (!requireTyped(checker, operand)) return invalid(node);
  const { type } = operand;
  const isCountable = isInteger(type) || type.kind === "enum";
  const refuse = (takes: string): Value => {
    const title = name.charAt(0) + name.slice(1).toLowerCase();
    return checker.error("type-mismatch", operand, `${title} takes ${takes}, not ${describeType(type)}.`);
  };
  const cast = (to: PascalType): Value => ({ kind: "cast", start, end, type: to, operand });
  switch (name) {
    case "ORD":
      return isCountable || isChar(type) ? cast(CARDINAL) : refuse("a character, a whole number or an enumeration");
    case "CHR":
      return isInteger(type) ? cast(ANSI_CHAR) : refuse("a whole number");
    case "ASSIGNED":
      if (["class", "interface", "pChar", "ansiString"].includes(type.kind)) {
        return callOf(node, checker.needRoutine(ASSIGNED), [byValue(operand)], BOOLEAN);
      }
      return refuse(`an object or an interface${type.kind === "procedure" ? " (compare with nil instead)" : ""}`);
    default: {
      if (!isCountable) return refuse("a whole number or an enumeration");
      const right: Value = { kind: "constant", start: end, end, type: INTEGER, value: 1n };
      return { kind: "binary", start, end, type, operator: name === "SUCC" ? "+" : "-", left: operand, right };
    }
  }
}

/** For what follows an error: its names are still resolved, and its own mistakes found. */
export function checkAndDiscard(checker: Checker, nodes: readonly Expression[]): void {
  for (const node of nodes) checkValue(checker, node);
}
