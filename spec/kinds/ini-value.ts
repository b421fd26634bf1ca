import { gateFields } from "../conditions/field";
import { template, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

export const iniValueFields = {
  key: template({ label: "Key" }),
  ...gateFields(),
};

export type IniValue = ValuesOf<typeof iniValueFields>;

export const iniValue: EntryKind<IniValue> = {
  label: "INI value",
  fields: iniValueFields,
  summary: (item) => ({ title: item.key, detail: "" }),
  check: () => [],
  emit: () => [],
};
