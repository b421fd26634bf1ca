import { controlFields, type WizardControl } from "../kinds/control";
import { initialValues, newId } from "../kinds/fields";
import type { Entry } from "../kinds/kind";
import type { Spec } from "../schema";
import { freeName } from "../variables/check-value";
import { findVariable } from "../variables/find-variable";
import { CONTROL_TYPES, type ControlTypeName } from "./control-types";

/** `wanted`, or with a number if a field or a variable has that name. */
export function freeFieldName(spec: Spec, wanted: string): string {
  return findVariable(spec, wanted) ? freeName(wanted.replace(/\d+$/, ""), spec) : wanted;
}

export function choiceRows(...choices: [value: string, label: string][]): WizardControl["choices"] {
  return choices.map(([value, label]) => ({ id: newId(), type: "choice", label, value }));
}

/** A control to add, with its type's size and texts, and a name that is free. */
export function newControl(
  spec: Spec,
  type: ControlTypeName,
  values: Partial<WizardControl> & { page: string },
): Entry<WizardControl> {
  const { width, height, variable, caption = "", fields } = CONTROL_TYPES[type];
  const choices = fields.includes("choices") ? choiceRows(["first", "First choice"], ["second", "Second choice"]) : [];
  const name = variable ? freeFieldName(spec, values.name ?? variable) : "";
  return { ...initialValues(controlFields), type, width, height, caption, choices, ...values, name, id: newId() };
}
