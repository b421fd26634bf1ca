import { isComparison } from "../check/operators";
import { isBoolean } from "../model/base-types";
import type { ValueOfKind } from "../model/program";
import type { PascalType } from "../model/types";
import type { Destination, Emitter, Prepared } from "./emitter";
import { OP, OPERATOR_CODES } from "./instructions";
import { prepare, store } from "./values";
import { mayRead } from "./variables";

type Operation = ValueOfKind<"binary">;

/**
 * Computes the left operand into the destination, and applies the right one to it there. A chain of left operands can
 * be of any length, so it is walked down in a loop, which notes what is left to do on the way back.
 */
export function emitOperation(emitter: Emitter, root: Operation, destination: Destination): void {
  const afterwards: (() => void)[] = [];
  const detour = (type: PascalType, final: Destination): Destination => {
    const temporary = emitter.push(type);
    afterwards.push(() => {
      emitter.write(OP.assign, final.operand, temporary.operand);
      emitter.pop();
    });
    return temporary;
  };
  for (let [node, into] = [root, destination]; ; ) {
    const { left, right, operator, type } = node;
    const [operation, isCompared] = [node, isComparison(operator)];
    const result = isCompared || type === into.type ? into : detour(type, into);
    if (isCompared) {
      const nil = right.kind === "nil" ? prepare(emitter, right, left.type) : undefined;
      if (left.kind !== "binary") {
        compare(emitter, operation, result, prepare(emitter, left, right.type), nil);
        break;
      }
      const temporary = emitter.push(left.type);
      afterwards.push(() => compare(emitter, operation, result, { operand: temporary.operand, temporaries: 1 }, nil));
      into = temporary;
    } else {
      afterwards.push(() => applyRight(emitter, operation, result));
      if (left.kind !== "binary") {
        store(emitter, left, result);
        break;
      }
      into = mayRead(left.right, result) ? detour(left.type, result) : result;
    }
    node = left;
  }
  for (let step = afterwards.pop(); step; step = afterwards.pop()) step();
}

function compare(emitter: Emitter, node: Operation, into: Destination, left: Prepared, early?: Prepared): void {
  const right = early ?? prepare(emitter, node.right, node.left.type);
  emitter.operate(OP.compare, OPERATOR_CODES[node.operator], into.operand, left.operand, right.operand);
  emitter.pop(left.temporaries + right.temporaries);
}

function applyRight(emitter: Emitter, { operator, type, right }: Operation, into: Destination): void {
  const isLazy = isBoolean(type) && (operator === "and" || operator === "or");
  const skip = isLazy && emitter.jump(operator === "and" ? OP.jumpUnless : OP.jumpIf, into.operand);
  const { operand, temporaries } = prepare(emitter, right, type);
  emitter.operate(OP.calculate, OPERATOR_CODES[operator], into.operand, operand);
  emitter.pop(temporaries);
  if (skip) emitter.land(skip);
}
