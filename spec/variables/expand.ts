import { exampleOf } from "../example-path";
import { variableIn } from "../text/constants";
import { expandTemplate } from "../text/template";
import type { Trial } from "../trial/trial";
import { findVariable } from "./find-variable";

/** What `SsVar_Get` would give in the trial. */
export function valueIn(trial: Trial, name: string): string {
  return (
    trial.entered[name.toLowerCase()] ?? expandIn(trial, findVariable(trial.context.spec, name)?.entry.value ?? "")
  );
}

/** What a template would come to in the trial. */
export function expandIn(trial: Trial, source: string): string {
  return expandTemplate(source, (constant) => {
    const variable = variableIn(constant);
    return variable ? valueIn(trial, variable) : exampleOf(`{${constant}}`, trial.context);
  });
}
