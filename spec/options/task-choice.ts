import { holds } from "../conditions/holds";
import type { Trial } from "../trial/trial";
import { type Box, boxesOf, offeredOf } from "./boxes";
import { CheckList, wordsOf } from "./check-list";
import { afterClick, type Choice, NO_CHOICE, sameIds, verdictsOf, withTicks } from "./choice";
import { isManaged } from "./emit-option";
import { settle } from "./settle";

/** Applies the rules again, as Setup does on every later page. */
export function refreshTasks(choice: Choice, trial: Trial): Choice {
  const managed = isManaged("tasks", trial.context.spec);
  let result = choice;
  for (let round = 0; round <= choice.shown.length; round++) {
    const now = { ...trial, tasks: result.ticked };
    const verdicts = verdictsOf(choice.shown, now);
    for (const { id, when, isShortcut } of choice.shown) {
      if (managed && !isShortcut && !holds(when, now)) verdicts.set(id, { type: "untick", lock: true });
    }
    result = { ...result, ...settle(choice.shown, result, verdicts) };
    if (sameIds(result.ticked, now.tasks)) break;
  }
  return result;
}

/** A list of these tasks as it is at first. */
export function freshList(shown: readonly Box[], allUnticked = false): CheckList {
  const list = new CheckList();
  for (const box of shown) list.add(box, box.ticked && !allUnticked);
  return list;
}

/**
 * The list that Setup makes whenever Next leads to the tasks page, shown or not, given /TASKS= and /MERGETASKS=. Pass
 * the choice from the last time, if any. The box of a shortcut has the shortcut's id.
 */
export function listTasks(trial: Trial, before: Choice = NO_CHOICE): Choice {
  const { tasks: only, mergetasks: merged } = trial.switches;
  const shown = offeredOf(boxesOf("tasks", trial.context), (when) => holds(when, trial));
  const list = freshList(shown, only !== undefined);
  if (trial.installedVersion && only === undefined) for (const box of shown) if (box.tickedOnce) list.set(box, false);
  list.obey(only ?? merged ?? "");
  const known = new Set(before.shown.map(({ id }) => id));
  for (const box of shown) if (known.has(box.id)) list.set(box, before.ticked.has(box.id));

  const named = new Set(wordsOf(merged ?? "").map((word) => word.replace(/^[!*]/, "")));
  const carried = (ids: ReadonlySet<string>, isSet: (box: Box) => boolean): Set<string> =>
    new Set(shown.filter((box) => (known.has(box.id) ? ids.has(box.id) : isSet(box))).map(({ id }) => id));
  const isTicked = ({ id }: Box): boolean => list.ticked.has(id);
  const choice = {
    ...before,
    shown,
    ticked: carried(before.ticked, isTicked),
    wanted: carried(before.wanted, isTicked),
    decided: carried(before.decided, ({ name }) => only !== undefined || named.has(name)),
  };
  return refreshTasks(withTicks(choice, list.ticked, false), trial);
}

export function toggleTask(choice: Choice, id: string, trial: Trial): Choice {
  const clicked = afterClick(choice, id);
  return clicked ? refreshTasks(clicked, trial) : choice;
}
