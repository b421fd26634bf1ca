import { INI } from "../engine/entry-sections";
import { OPTIONS } from "../engine/records";
import { readConditions } from "./conditions";
import type { Context } from "./context";
import { optionsOf, readEntries } from "./entry";

export function readIni(context: Context): void {
  for (const entry of readEntries(context, INI)) {
    const { values, flags } = entry;
    context.tables.ini.push({
      filename: values.Filename,
      section: values.Section,
      key: values.Key ?? "",
      value: values.String ?? "",
      ...readConditions(context, entry),
      options: optionsOf(OPTIONS.ini, flags, { hasValue: values.String !== undefined }),
    });
  }
}
