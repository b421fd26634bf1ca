import { BOOLEAN, POINTER } from "../model/base-types";
import type { Action, RoutineBody, Value } from "../model/program";
import type { LabelSymbol } from "../model/symbols";
import { emitCase, emitIf } from "./branches";
import { emitCall } from "./calls";
import type { Emitter, Jump, Temporary } from "./emitter";
import { OP, STACK_BASE, TRY_PARTS } from "./instructions";
import { emitFor, emitLoopExit, emitRepeat, emitWhile } from "./loops";
import type { Reader } from "./reader";
import { prepare, store } from "./values";

export type ActionOfKind<Kind> = Extract<Action, { kind: Kind }>;

/** `open` counts the statements between the loop and the current one, which Break and Continue must unwind. */
export type Loop = { break: Jump[]; continue: Jump[]; open: Record<"with" | "try" | "handler" | "case", number> };

/** The state within one routine. */
export type Flow = {
  emitter: Emitter;
  reader: Reader;
  labels: Map<LabelSymbol, number>;
  gotos: { jump: Jump; label: LabelSymbol }[];
  loop: Loop;
};

export const createLoop = (): Loop => ({ break: [], continue: [], open: { with: 0, try: 0, handler: 0, case: 0 } });

export function emitBody(
  emitter: Emitter,
  reader: Reader,
  { routine, result, locals, block }: RoutineBody,
): Uint8Array {
  const start = emitter.code.length;
  reader.readTo(block.start);
  for (const [index, symbol] of [...(result ? [result] : []), ...routine.signature.parameters].entries()) {
    emitter.addresses.set(symbol, STACK_BASE - index - 1);
  }
  emitter.height = 0;
  for (const local of locals) emitter.addresses.set(local, emitter.push(local.type).address);
  const flow: Flow = { emitter, reader, labels: new Map(), gotos: [], loop: createLoop() };
  emitAction(flow, block);
  emitter.write(OP.return);
  for (const { jump, label } of flow.gotos) emitter.land(jump, flow.labels.get(label));
  return emitter.code.from(start);
}

export function emitAction(flow: Flow, action: Action): void {
  const { emitter, reader } = flow;
  switch (action.kind) {
    case "block":
      for (const each of action.body) emitAction(flow, each);
      break;
    case "assignment":
    case "call":
      reader.readTo(action.end);
      if (action.kind === "call") emitCall(emitter, action.call);
      else store(emitter, action.value, action.target);
      reader.release(action);
      break;
    case "if":
      emitIf(flow, action);
      break;
    case "case":
      emitCase(flow, action);
      break;
    case "while":
      emitWhile(flow, action);
      break;
    case "repeat":
      emitRepeat(flow, action);
      break;
    case "for":
      emitFor(flow, action);
      break;
    case "with":
      emitWith(flow, action);
      break;
    case "try":
      emitTry(flow, action);
      break;
    case "goto":
      flow.gotos.push({ jump: emitter.jump(OP.jump), label: action.label });
      break;
    case "label":
      flow.labels.set(action.label, emitter.code.length);
      break;
    case "exit":
      emitter.write(OP.return);
      break;
    default:
      emitLoopExit(flow, action.kind);
  }
}

/** Computes a value into a new temporary. */
export function evaluate({ emitter, reader }: Flow, value: Value, type: Value["type"] = BOOLEAN): Temporary {
  reader.readTo(value.end);
  const temporary = emitter.push(type);
  store(emitter, value, temporary);
  reader.release(value);
  return temporary;
}

export function emitInside(flow: Flow, kind: keyof Loop["open"], actions: readonly Action[]): void {
  flow.loop.open[kind]++;
  for (const action of actions) emitAction(flow, action);
  flow.loop.open[kind]--;
}

function emitWith(flow: Flow, { subjects, body }: ActionOfKind<"with">): void {
  const { emitter, reader } = flow;
  // Only the last subject's own temporary is ever popped.
  let temporaries = 0;
  for (const { value, symbol } of subjects) {
    reader.readTo(value.end);
    const pointer = emitter.push(POINTER);
    const subject = prepare(emitter, value);
    emitter.write(OP.point, pointer.operand, subject.operand);
    emitter.addresses.set(symbol, pointer.address);
    temporaries = subject.temporaries;
  }
  emitInside(flow, "with", [body]);
  emitter.pop(temporaries + subjects.length);
  reader.release({ start: subjects[0]?.value.start ?? body.start, end: body.start });
}

/** `enterTry` holds the distances to a first finally, the except, a finally after it, and the end. */
function emitTry(flow: Flow, { body, handlers }: ActionOfKind<"try">): void {
  const { emitter } = flow;
  const { code } = emitter;
  emitter.write(OP.enterTry);
  const table = code.length;
  for (let entry = 0; entry < 4; entry++) code.long(-1);
  const mark = (entry: number): void => emitter.land({ field: table + 4 * entry, base: table + 16 });
  emitInside(flow, "try", body);
  emitter.operate(OP.leaveTry, TRY_PARTS.body);
  for (const [index, handler] of handlers.entries()) {
    const part = TRY_PARTS[handler.kind === "finally" && index > 0 ? "secondFinally" : handler.kind];
    mark(part - 1);
    emitInside(flow, "handler", handler.body);
    emitter.operate(OP.leaveTry, part);
  }
  mark(3);
}
