import { BOOLEAN } from "../model/base-types";
import type { CaseBranch, Value, ValueOfKind } from "../model/program";
import type { VariableSymbol } from "../model/symbols";
import type { Jump } from "./emitter";
import { OP } from "./instructions";
import { type ActionOfKind, emitAction, emitInside, evaluate, type Flow } from "./statements";
import { store } from "./values";

export function emitIf(flow: Flow, { branches, otherwise }: ActionOfKind<"if">): void {
  const { emitter } = flow;
  const exits: Jump[] = [];
  for (const [index, { condition, body }] of branches.entries()) {
    emitter.write(OP.setFlag, evaluate(flow, condition).operand);
    // The flag is set to the opposite of the condition.
    emitter.code.byte(1);
    emitter.pop();
    const skip = emitter.jump(OP.jumpIfFlag);
    emitAction(flow, body);
    if (otherwise || index < branches.length - 1) exits.push(emitter.jump(OP.jump));
    emitter.land(skip);
  }
  if (otherwise) emitAction(flow, otherwise);
  for (const exit of exits) emitter.land(exit);
}

export function emitCase(flow: Flow, { selector, branches, otherwise }: ActionOfKind<"case">): void {
  const { emitter, reader } = flow;
  const { start, end, type } = selector;
  const symbol: VariableSymbol = { kind: "variable", storage: "temporary", name: "", type };
  emitter.addresses.set(symbol, evaluate(flow, selector, type).address);
  const matches = emitter.push(BOOLEAN);
  const exits = branches.map(({ labels, body }) => {
    reader.readTo(body.start);
    store(emitter, testOf(labels, { kind: "variable", start, end, type, symbol, path: [] }), matches);
    reader.release({ start: labels[0]?.from.start ?? body.start, end: body.start });
    const skip = emitter.jump(OP.jumpUnless, matches.operand);
    emitInside(flow, "case", [body]);
    const exit = emitter.jump(OP.jump);
    emitter.land(skip);
    return exit;
  });
  if (otherwise) emitInside(flow, "case", [otherwise]);
  for (const exit of exits) emitter.land(exit);
  emitter.pop(2);
}

function testOf(labels: CaseBranch["labels"], selector: Value): Value {
  const test = (left: Value, operator: ValueOfKind<"binary">["operator"], right: Value): Value => ({
    kind: "binary",
    start: selector.start,
    end: selector.end,
    type: BOOLEAN,
    operator,
    left,
    right,
  });
  return labels
    .map(({ from, to }) =>
      to ? test(test(selector, ">=", from), "and", test(selector, "<=", to)) : test(from, "=", selector),
    )
    .reduce((either, next) => test(either, "or", next));
}
