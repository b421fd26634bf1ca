import { variableIn } from "../text/constants";
import { parseTemplate } from "../text/template";

/** The names of the fields and variables that a template holds. */
export function variablesIn(source: string): string[] {
  return parseTemplate(source).flatMap((part) => ("constant" in part && variableIn(part.constant)) || []);
}
