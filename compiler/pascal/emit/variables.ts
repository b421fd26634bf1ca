import { CARDINAL, INTEGER, POINTER } from "../model/base-types";
import type { PathStep, Value, ValueOfKind } from "../model/program";
import type { Destination, Emitter, Prepared } from "./emitter";
import { OP } from "./instructions";
import { slot } from "./operands";
import { store } from "./values";

type Variable = ValueOfKind<"variable">;

/** The number of a field or element, counted from zero, or the value that gives it. */
function positionOf(step: PathStep): number | Value {
  if (step.kind === "field") return step.field.index;
  const { index, array } = step;
  const low = array.kind === "staticArray" ? array.low : undefined;
  if (index.kind === "constant" && typeof index.value === "bigint") {
    return Number(BigInt.asUintN(32, index.value - BigInt(low ?? 0)));
  }
  if (low === undefined) return index;
  const { start, end } = index;
  const right: Value = { kind: "constant", start, end, type: INTEGER, value: BigInt(low) };
  return { kind: "binary", start, end, type: INTEGER, operator: "-", left: index, right };
}

/** An operand can hold one simple step into a variable. Any other path is walked with a pointer. */
export function prepareVariable(emitter: Emitter, { symbol, path }: Variable): Prepared {
  const address = emitter.addressOf(symbol);
  if (path.length === 0) return { operand: slot(address), temporaries: 0 };
  const positions = path.map(positionOf);
  const only = positions.length === 1 ? positions[0] : undefined;
  if (typeof only === "number") return { operand: { kind: "part", address, index: only }, temporaries: 0 };
  if (only?.kind === "variable" && only.path.length === 0) {
    return { operand: { kind: "variablePart", address, index: emitter.addressOf(only.symbol) }, temporaries: 0 };
  }
  const pointer = emitter.push(POINTER);
  emitter.write(OP.point, pointer.operand, slot(address));
  for (const position of positions) {
    if (typeof position === "number") {
      emitter.write(OP.point, pointer.operand, { kind: "part", address: pointer.address, index: position });
      continue;
    }
    const index = emitter.push(CARDINAL);
    store(emitter, position, index);
    emitter.write(OP.point, pointer.operand, { kind: "variablePart", address: pointer.address, index: index.address });
    emitter.pop();
  }
  return { operand: pointer.operand, temporaries: 1 };
}

/** Where a result goes: a variable whose path is still to be walked, or a place that is ready. */
export type Target = Variable | Destination;

export function withDestination(emitter: Emitter, target: Target, write: (destination: Destination) => void): void {
  if ("operand" in target) {
    write(target);
    return;
  }
  const { operand, temporaries } = prepareVariable(emitter, target);
  write({ type: target.type, operand, variable: temporaries === 0 ? target : undefined });
  emitter.pop(temporaries);
}

export function isSamePlace(value: Value, target: Target): boolean {
  const place = "operand" in target ? target.variable : target;
  if (value.kind !== "variable" || value.symbol !== place?.symbol || value.path.length !== place.path.length)
    return false;
  const positions = place.path.map(positionOf);
  return value.path.map(positionOf).every((position, at) => typeof position === "number" && position === positions[at]);
}

/** Whether computing the value could read the destination. Any field or element is assumed to. */
export function mayRead(root: Value, destination: Destination): boolean {
  const pending = [root];
  for (let value = pending.pop(); value; value = pending.pop()) {
    if (value.kind === "variable" && (value.path.length > 0 || isSamePlace(value, destination))) return true;
    if (value.kind === "binary") pending.push(value.left, value.right);
    else if (value.kind === "call") for (const argument of value.arguments) pending.push(argument.value);
    else if ("operand" in value) pending.push(value.operand);
  }
  return false;
}
