import { gateFields, gateOf } from "../conditions/field";
import { template, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

export const iniValueFields = {
  file: template({ label: "File" }),
  section: template({ label: "Section" }),
  key: template({ label: "Key" }),
  value: template({ label: "Value" }),
  ...gateFields(),
};

export type IniValue = ValuesOf<typeof iniValueFields>;

export const iniValue: EntryKind<IniValue> = {
  label: "INI value",
  fields: iniValueFields,
  fallbacks: () => ({ file: "{app}\\settings.ini", section: "Settings" }),
  summary: (item) => ({ title: item.key, detail: "" }),
  check: () => [],
  *emit(item) {
    yield {
      section: "INI",
      when: gateOf(item),
      values: {
        Filename: [item.file, "file"],
        Section: [item.section, "section"],
        Key: [item.key, "key"],
        String: [item.value, "value"],
      },
    };
  },
};
