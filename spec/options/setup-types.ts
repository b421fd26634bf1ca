import type { Component } from "../kinds/component";
import type { Entry } from "../kinds/kind";
import type { SetupType } from "../kinds/setup-type";
import type { Spec } from "../schema";
import { startsTicked } from "./option-tree";
import { ownNames } from "./script-name";

/** Stands in where the author has defined none. With only a custom type, Setup shows the list and no menu. */
export const IMPLIED_TYPE: Entry<SetupType> = {
  id: "custom",
  label: "Custom installation",
  name: "custom",
  custom: true,
};

/** The setup types of the script, with their script names. The first is chosen at first. */
export function setupTypesOf({ setupTypes }: Spec): Entry<SetupType>[] {
  const names = ownNames(setupTypes);
  return setupTypes.length > 0
    ? setupTypes.map((type) => ({ ...type, name: names.get(type.id) ?? "" }))
    : [IMPLIED_TYPE];
}

/** Whether choosing a type ticks the component. A custom type has a choice of its own only if it is the first. */
export function isInType(component: Entry<Component>, typeId: string, spec: Spec): boolean {
  if (spec.setupTypes.length === 0) return startsTicked(spec.components, component.id);
  return component.fixed || component.types.includes(typeId);
}
