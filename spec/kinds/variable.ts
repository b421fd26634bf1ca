import { valueFields } from "../variables/value-fields";
import type { ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

export const variableFields = {
  ...valueFields,
};

export type Variable = ValuesOf<typeof variableFields>;

export const variable: EntryKind<Variable> = {
  label: "Variable",
  fields: variableFields,
  summary: (item) => ({ title: item.name, detail: "" }),
  check: () => [],
  emit: () => [],
};
