import { POINTER } from "../model/base-types";
import type { Argument, ValueOfKind } from "../model/program";
import type { Destination, Emitter } from "./emitter";
import { OP } from "./instructions";
import { prepare, store } from "./values";
import { type Target, withDestination } from "./variables";

type Call = ValueOfKind<"call">;

/** Without a target, the result is dropped. */
export function emitCall(emitter: Emitter, call: Call, target?: Target): void {
  if (call.returns.kind === "void") invoke(emitter, call);
  else if (target?.type === call.returns) withDestination(emitter, target, (result) => invoke(emitter, call, result));
  else {
    const result = emitter.push(call.returns);
    invoke(emitter, call, result);
    if (target) withDestination(emitter, target, ({ operand }) => emitter.write(OP.assign, operand, result.operand));
    emitter.pop();
  }
}

/** The arguments are pushed from last to first, and then a reference to the place for the result. */
function invoke(emitter: Emitter, { callee, arguments: list }: Call, result?: Destination): void {
  const pointer = callee.kind === "routine" ? undefined : prepare(emitter, callee);
  for (let index = list.length - 1; index >= 0; index--) pushArgument(emitter, list[index] as Argument);
  if (result) emitter.write(OP.pushReference, result.operand);
  if (callee.kind === "routine") emitter.call(callee);
  else emitter.write(OP.callPointer, pointer?.operand);
  if (result) emitter.write(OP.pop);
  emitter.pop(list.length + (pointer?.temporaries ?? 0));
}

function pushArgument(emitter: Emitter, { value, type, byReference }: Argument): void {
  const temporary = emitter.push(byReference ? POINTER : type);
  if (!byReference) {
    store(emitter, value, temporary);
    return;
  }
  const { operand, temporaries } = prepare(emitter, value);
  emitter.write(OP.point, temporary.operand, operand);
  emitter.pop(temporaries);
}
