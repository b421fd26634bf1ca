import type { Trial } from "../trial/trial";
import { type Condition, isGroup } from "./condition";
import { TESTS } from "./tests";

/** What `conditionCode` would give in the trial. */
export function holds(condition: Condition | null, trial: Trial): boolean {
  if (!condition) return true;
  const result = isGroup(condition)
    ? condition.of[condition.type === "all" ? "every" : "some"]((inner) => holds(inner, trial))
    : (TESTS[condition.type]?.holds(condition, trial) ?? false);
  return result !== condition.not;
}
