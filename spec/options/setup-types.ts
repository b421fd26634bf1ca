import type { Component } from "../kinds/component";
import { initialValues } from "../kinds/fields";
import type { Entry } from "../kinds/kind";
import type { SetupType } from "../kinds/setup-type";
import type { Spec } from "../schema";
import { membersOf } from "../written/entry-tables";
import { scriptFields } from "../written/script-fields";
import { startsTicked } from "./option-tree";
import { ownNames } from "./script-name";

function impliedType(name: string, label: string): Entry<SetupType> {
  return { ...initialValues(scriptFields()), id: name, name, label, custom: name === "custom" };
}

/** Stands in where the author has defined none. With only a custom type, Setup shows the list and no menu. */
export const IMPLIED_TYPE = impliedType("custom", "Custom installation");

const ENGINE_TYPES = [
  impliedType("full", "Full installation"),
  impliedType("compact", "Compact installation"),
  IMPLIED_TYPE,
];

/** A script that has components but no types gets three from the engine. */
export function hasEngineTypes({ setupTypes, components }: Spec): boolean {
  return setupTypes.length === 0 && components.some(({ asWritten }) => asWritten);
}

/** The setup types of the script, with their script names. The first is chosen at first. */
export function setupTypesOf(spec: Spec): Entry<SetupType>[] {
  if (spec.setupTypes.length === 0) return hasEngineTypes(spec) ? ENGINE_TYPES : [IMPLIED_TYPE];
  const names = ownNames(spec.setupTypes);
  return spec.setupTypes.map((type) => ({ ...type, name: names.get(type.id) ?? "" }));
}

/** Whether choosing a type ticks the component. A custom type has a choice of its own only if it is the first. */
export function isInType(component: Entry<Component>, typeId: string, spec: Spec): boolean {
  if (component.asWritten && spec.setupTypes.length === 0) {
    if (typeId === "full") return component.ticked;
    return component.moreParameters.some(
      ({ name, value }) => name === "Types" && membersOf(value.toLowerCase()).includes(typeId),
    );
  }
  if (spec.setupTypes.length === 0) return startsTicked(spec.components, component.id);
  return (component.fixed && !component.asWritten) || component.types.includes(typeId);
}
