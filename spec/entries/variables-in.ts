import type { Spec } from "../schema";
import { variableIn } from "../text/constants";
import { parseTemplate } from "../text/template";
import { findVariable } from "../variables/find-variable";

/** The names of the fields and variables that a template holds. */
export function variablesIn(source: string): string[] {
  return parseTemplate(source).flatMap((part) => ("constant" in part && variableIn(part.constant)) || []);
}

export function holdsPassword(source: string, spec: Spec): boolean {
  return variablesIn(source).some((name) => {
    const found = findVariable(spec, name);
    return found?.list === "controls" ? found.entry.type === "password" : found?.entry.secret;
  });
}
