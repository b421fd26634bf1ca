import type { Spec } from "../schema";
import { findConfiguration } from "./choose";
import type { BuildTarget } from "./configure";
import { fixedVariables } from "./fixed-values";

function choices(entries: { name: string }[]): string {
  return entries.length === 0
    ? "The project has none."
    : `The project has ${entries.map(({ name }) => name).join(", ")}.`;
}

/** Why the project cannot be built as asked, as a sentence. */
export function targetFault(spec: Spec, { configuration, defines = {} }: BuildTarget): string | undefined {
  if (configuration !== undefined && !findConfiguration(spec, configuration)) {
    return `No configuration is named "${configuration}". ${choices(spec.configurations)}`;
  }
  const fixed = fixedVariables(spec);
  const unknown = Object.keys(defines).find(
    (key) => !fixed.some(({ name }) => name.toLowerCase() === key.toLowerCase()),
  );
  return unknown === undefined ? undefined : `No fixed variable is named "${unknown}". ${choices(fixed)}`;
}
