import type { Action, Value } from "./program";

/** The direct parts of a value. */
function partsOfValue(value: Value): readonly Value[] {
  switch (value.kind) {
    case "variable":
      return value.path.flatMap((step) => (step.kind === "index" ? [step.index] : []));
    case "list":
      return value.items;
    case "not":
    case "negate":
    case "cast":
      return [value.operand];
    case "binary":
      return [value.left, value.right];
    case "call":
      return [...(value.callee.kind === "routine" ? [] : [value.callee]), ...value.arguments.map((each) => each.value)];
    case "callField":
      return [value.call];
    default:
      return [];
  }
}

/** A value and all that it is made of, each before its parts. */
export function valuesIn(root: Value): Value[] {
  const found: Value[] = [];
  const pending = [root];
  for (let value = pending.pop(); value; value = pending.pop()) {
    found.push(value);
    for (const part of partsOfValue(value).toReversed()) pending.push(part);
  }
  return found;
}

/** The statements directly within a statement, and its own values. */
export function partsOfAction(action: Action): { values: readonly Value[]; actions: readonly Action[] } {
  switch (action.kind) {
    case "block":
      return { values: [], actions: action.body };
    case "assignment":
      return { values: [action.target, action.value], actions: [] };
    case "call":
      return { values: [action.call], actions: [] };
    case "if":
      return { values: action.branches.map((branch) => branch.condition), actions: bodiesOf(action) };
    case "while":
      return { values: [action.condition], actions: [action.body] };
    case "repeat":
      return { values: [action.condition], actions: action.body };
    case "for":
      return { values: [action.counter, action.from, action.to], actions: [action.body] };
    case "case": {
      const labels = action.branches.flatMap(({ labels }) =>
        labels.flatMap(({ from, to }) => (to ? [from, to] : from)),
      );
      return { values: [action.selector, ...labels], actions: bodiesOf(action) };
    }
    case "with":
      return { values: action.subjects.map((subject) => subject.value), actions: [action.body] };
    case "try":
      return { values: [], actions: [...action.body, ...action.handlers.flatMap((handler) => handler.body)] };
    default:
      return { values: [], actions: [] };
  }
}

function bodiesOf({ branches, otherwise }: { branches: { body: Action }[]; otherwise?: Action }): Action[] {
  return [...branches.map((branch) => branch.body), ...(otherwise ? [otherwise] : [])];
}
