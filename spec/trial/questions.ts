import { type Condition, testsOf } from "../conditions/condition";
import { holds } from "../conditions/holds";
import { partsOf } from "../parts";
import { expandIn, valueIn } from "../variables/expand";
import { namedValues } from "../variables/find-variable";
import type { Trial } from "./trial";

/** Asks the trial all that the project's conditions and defaults may want to know, so that it can be answered early. */
export function askAhead(trial: Trial): void {
  const { spec } = trial.context;
  const untouched = { ...trial, entered: {}, folder: undefined };
  expandIn(untouched, "{app}");
  for (const { entry } of namedValues(spec)) valueIn({ ...untouched, folder: trial.folder }, entry.name);
  for (const { kind, item } of partsOf(spec)) {
    for (const [name, { control }] of Object.entries(kind.fields)) {
      const condition = control.type === "condition" && (item[name] as Condition | null);
      for (const test of condition ? testsOf(condition) : []) holds(test, trial);
    }
  }
}
