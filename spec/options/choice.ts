import { holds } from "../conditions/holds";
import type { Trial } from "../trial/trial";
import type { Box } from "./boxes";
import { CheckList } from "./check-list";
import type { Outcome, Verdict, Wishes } from "./settle";

/** The state of Setup's list of components or of tasks. `ticked` has the ids for `Trial.components` or `Trial.tasks`. */
export type Choice = Wishes & Outcome & { shown: readonly Box[] };

export type ChoiceRow = Pick<Box, "id" | "name" | "label" | "depth" | "radio" | "isShortcut"> & {
  ticked: boolean;
  /** Ticked, but not all of its children are. */
  mixed: boolean;
  locked: boolean;
  /** A task's heading, if a new one starts above this row. It may be empty. */
  heading?: string;
};

export const NO_CHOICE: Choice = {
  shown: [],
  wanted: new Set(),
  decided: new Set(),
  ticked: new Set(),
  locked: new Set(),
  needed: new Set(),
};

export function sameIds(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
  return a.size === b.size && [...a].every((id) => b.has(id));
}

export function verdictsOf(boxes: readonly Box[], trial: Trial): Map<string, Verdict | undefined> {
  return new Map(boxes.map(({ id, rules }) => [id, rules.find(({ condition }) => holds(condition, trial))]));
}

/** Takes each difference from `ticked` as somebody's decision. After a click, what was needed stays wanted. */
export function withTicks<C extends Choice>(choice: C, ticked: ReadonlySet<string>, clicked: boolean): C {
  const [wanted, decided] = [new Set(choice.wanted), new Set(choice.decided)];
  for (const { id } of choice.shown) {
    if (ticked.has(id) === choice.ticked.has(id) && !(clicked && choice.needed.has(id))) continue;
    wanted[ticked.has(id) ? "add" : "delete"](id);
    decided.add(id);
  }
  return { ...choice, wanted, decided, ticked };
}

/** The choice right after a click on a row, before the rules apply. Nothing if the row cannot be clicked. */
export function afterClick<C extends Choice>(choice: C, id: string): C | undefined {
  const box = choice.shown.find((each) => each.id === id);
  if (!box || choice.locked.has(id)) return undefined;
  const list = new CheckList([...choice.shown], choice.ticked, choice.locked);
  list.click(box);
  return withTicks(choice, list.ticked, true);
}

export function rowsOf({ shown, ticked, locked }: Choice): ChoiceRow[] {
  const list = new CheckList([...shown], ticked);
  let lastHeading = "";
  return shown.map((box) => {
    const { id, name, label, depth, radio, isShortcut } = box;
    const heading = depth === 0 && box.heading !== lastHeading ? box.heading : undefined;
    lastHeading = heading ?? lastHeading;
    const state = { ticked: ticked.has(id), mixed: list.isMixed(box), locked: locked.has(id) };
    return { id, name, label, depth, radio, isShortcut, heading, ...state };
  });
}
