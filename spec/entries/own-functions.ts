import type { Spec } from "../schema";

/** The template that a `{code:...}` constant of the entries' own stands for in a trial. */
export function ownFunctionResult(name: string, parameter: string, spec: Spec): string | undefined {
  if (name === "SsIni_Empty") return "";
  if (name === "SsDword_Of") return parameter;
  return name === "SsDelete_Path" ? spec.deletions[Number(parameter) - 1]?.path : undefined;
}
