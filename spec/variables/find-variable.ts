import { isField } from "../kinds/control";
import type { Spec } from "../schema";
import { type Finder, findersOf } from "./finders";

/** Fields and variables share one set of names, in which case does not matter. */
export type NamedValue =
  | { list: "variables"; entry: Spec["variables"][number] }
  | { list: "controls"; entry: Spec["controls"][number] }
  | { list: "recipes"; entry: Finder };

export function namedValues(spec: Spec): NamedValue[] {
  return [
    ...spec.controls.filter(isField).map((entry) => ({ list: "controls" as const, entry })),
    ...spec.variables.map((entry) => ({ list: "variables" as const, entry })),
    ...findersOf(spec).map((entry) => ({ list: "recipes" as const, entry })),
  ];
}

export function findVariable(spec: Spec, name: string): NamedValue | undefined {
  const wanted = name.toLowerCase();
  const field = spec.controls.find((entry) => entry.name.toLowerCase() === wanted && isField(entry));
  if (field) return { list: "controls", entry: field };
  const variable = spec.variables.find((entry) => entry.name.toLowerCase() === wanted);
  if (variable) return { list: "variables", entry: variable };
  const finder = findersOf(spec).find((entry) => entry.name.toLowerCase() === wanted);
  return finder && { list: "recipes", entry: finder };
}

/** Whether the value is known when the installer is built. */
export function isFixed(named: NamedValue): boolean {
  return named.list === "variables" && named.entry.type !== "runtime";
}

export const NAME_RULE = "A name starts with a letter, and has up to 64 letters, digits and underscores.";

export function isVariableName(name: string): boolean {
  return /^[a-z]\w{0,63}$/i.test(name);
}
