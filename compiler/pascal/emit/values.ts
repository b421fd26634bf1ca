import { isBoolean, VARIANT_ARRAY } from "../model/base-types";
import type { Value } from "../model/program";
import { isChar, type PascalType } from "../model/types";
import { emitCall } from "./calls";
import type { Destination, Emitter, Prepared } from "./emitter";
import { OP } from "./instructions";
import { prepareList, prepareNil } from "./literals";
import { longOperand, type Operand, slot } from "./operands";
import { emitOperation } from "./operations";
import { isSamePlace, mayRead, prepareVariable, type Target, withDestination } from "./variables";

/** Computes a value into a target. */
export function store(emitter: Emitter, value: Value, target: Target): void {
  if (isSamePlace(value, target)) return;
  if (value.kind === "call") {
    emitCall(emitter, value, target);
    return;
  }
  // The official compiler lists this type wherever a list is stored, though no instruction needs it.
  if (value.kind === "list") emitter.numbering.type(VARIANT_ARRAY);
  withDestination(emitter, target, (destination) => {
    if (value.kind === "binary" && !mayRead(value.right, destination)) emitOperation(emitter, value, destination);
    else if ("operand" in value) emitUnary(emitter, value, destination);
    else assign(emitter, value, destination);
  });
}

/** Makes a value usable as an operand. Nil, lists and addresses take on the `expected` type. */
export function prepare(emitter: Emitter, value: Value, expected: PascalType = value.type): Prepared {
  const { numbering } = emitter;
  const ready = (operand: Operand): Prepared => ({ operand, temporaries: 0 });
  switch (value.kind) {
    case "constant":
      return ready({ kind: "constant", typeNumber: numbering.type(value.type), constant: value });
    case "typeNumber":
      return ready(longOperand(numbering.type(value.type), numbering.type(value.of)));
    case "address":
      return ready(longOperand(numbering.type(expected), numbering.routine(value.routine)));
    case "callField":
      return ready(slot(emitter.addressOf(value)));
    case "variable":
      return prepareVariable(emitter, value);
    case "nil":
      return prepareNil(emitter, expected);
    case "list":
      return prepareList(emitter, value.items, expected);
    case "invalid":
      throw new Error("A program with errors cannot be emitted.");
    default: {
      const temporary = emitter.push(value.type);
      if (value.kind === "binary") emitOperation(emitter, value, temporary);
      else store(emitter, value, temporary);
      return { operand: temporary.operand, temporaries: 1 };
    }
  }
}

function assign(emitter: Emitter, value: Value, { type, operand }: Destination): void {
  const source = prepare(emitter, value, type);
  emitter.write(OP.assign, operand, source.operand);
  emitter.pop(source.temporaries);
}

function emitUnary(emitter: Emitter, value: Extract<Value, { operand: Value }>, destination: Destination): void {
  const { kind, type, operand } = value;
  if (kind !== "cast") {
    store(emitter, operand, destination);
    emitter.write(kind === "negate" ? OP.negate : isBoolean(type) ? OP.notBoolean : OP.notInteger, destination.operand);
  } else if (isChar(type)) {
    const character = emitter.push(type);
    assign(emitter, operand, character);
    emitter.write(OP.assign, destination.operand, character.operand);
    emitter.pop();
  } else assign(emitter, operand, destination);
}
