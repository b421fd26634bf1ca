import { isField } from "../kinds/control";
import type { Spec } from "../schema";

/** Fields and variables share one set of names, in which case does not matter. */
export type NamedValue =
  { list: "variables"; entry: Spec["variables"][number] } | { list: "controls"; entry: Spec["controls"][number] };

export function namedValues(spec: Spec): NamedValue[] {
  return [
    ...spec.controls.filter(isField).map((entry) => ({ list: "controls" as const, entry })),
    ...spec.variables.map((entry) => ({ list: "variables" as const, entry })),
  ];
}

export function findVariable(spec: Spec, name: string): NamedValue | undefined {
  return namedValues(spec).find(({ entry }) => entry.name.toLowerCase() === name.toLowerCase());
}
