import { BOOLEAN } from "../model/base-types";
import type { Action } from "../model/program";
import { OP, OPERATOR_CODES, TRY_PARTS } from "./instructions";
import { type ActionOfKind, createLoop, emitAction, type Flow, type Loop } from "./statements";
import { prepare, store } from "./values";
import { withDestination } from "./variables";

function emitLoopBody(flow: Flow, actions: readonly Action[]): Loop {
  const inner = { ...flow, loop: createLoop() };
  for (const action of actions) emitAction(inner, action);
  return inner.loop;
}

/** Lands the loop's jumps, and pops its condition. */
function endLoop({ emitter }: Flow, loop: Loop, nextRound: number): void {
  for (const jump of loop.break) emitter.land(jump);
  for (const jump of loop.continue) emitter.land(jump, nextRound);
  emitter.pop();
}

export function emitWhile(flow: Flow, { condition, body }: ActionOfKind<"while">): void {
  const { emitter, reader } = flow;
  reader.readTo(condition.end);
  const holds = emitter.push(BOOLEAN);
  const top = emitter.code.length;
  store(emitter, condition, holds);
  reader.release(condition);
  const exit = emitter.jump(OP.jumpUnless, holds.operand);
  const loop = emitLoopBody(flow, [body]);
  emitter.land(emitter.jump(OP.jump), top);
  emitter.land(exit);
  endLoop(flow, loop, top);
}

export function emitRepeat(flow: Flow, { body, condition }: ActionOfKind<"repeat">): void {
  const { emitter, reader } = flow;
  const holds = emitter.push(BOOLEAN);
  const top = emitter.code.length;
  const loop = emitLoopBody(flow, body);
  reader.readTo(condition.end);
  const test = emitter.code.length;
  store(emitter, condition, holds);
  reader.release(condition);
  emitter.land(emitter.jump(OP.jumpUnless, holds.operand), top);
  endLoop(flow, loop, test);
}

/** The limit is computed anew for each round. */
export function emitFor(flow: Flow, { counter, from, to, downward, body }: ActionOfKind<"for">): void {
  const { emitter, reader } = flow;
  reader.readTo(to.end);
  store(emitter, from, counter);
  reader.release(from);
  const holds = emitter.push(BOOLEAN);
  const top = emitter.code.length;
  withDestination(emitter, counter, ({ operand }) => {
    const limit = prepare(emitter, to);
    emitter.operate(OP.compare, OPERATOR_CODES[downward ? ">=" : "<="], holds.operand, operand, limit.operand);
    emitter.pop(limit.temporaries);
  });
  reader.release(to);
  const exit = emitter.jump(OP.jumpUnless, holds.operand);
  const loop = emitLoopBody(flow, [body]);
  const step = emitter.code.length;
  withDestination(emitter, counter, ({ operand }) => emitter.write(downward ? OP.decrement : OP.increment, operand));
  emitter.land(emitter.jump(OP.jump), top);
  emitter.land(exit);
  endLoop(flow, loop, step);
  reader.release(counter);
}

/** It pops one slot for each `with`, and two for any number of `case`, whatever these have really pushed. */
export function emitLoopExit({ emitter, loop }: Flow, kind: "break" | "continue"): void {
  const { open } = loop;
  for (let left = open.handler; left > 0; left--) emitter.operate(OP.leaveTry, TRY_PARTS.finally);
  for (let left = open.try; left > 0; left--) {
    emitter.operate(OP.leaveTry, TRY_PARTS.body);
    emitter.operate(OP.leaveTry, TRY_PARTS.finally);
  }
  for (let left = open.with; left > 0; left--) emitter.write(OP.pop);
  loop[kind].push(emitter.jump(open.case > 0 ? OP.popTwoAndJump : OP.jump));
}
