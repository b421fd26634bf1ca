import { TYPES } from "../engine/entry-sections";
import { OPTIONS } from "../engine/records";
import { lowerAscii } from "../source/lower-ascii";
import { readChoiceConditions } from "./conditions";
import type { Context } from "./context";
import { optionsOf, readEntries } from "./entry";

export function readTypes(context: Context): void {
  const { types } = context.tables;
  for (const entry of readEntries(context, TYPES)) {
    const custom = entry.flags.get("iscustom");
    if (custom && types.some(({ options }) => options.includes("iscustom"))) {
      context.problems.error("second-custom-type", custom, "Only one type can have the flag iscustom.");
    }
    types.push({
      name: lowerAscii(entry.values.Name),
      description: entry.values.Description,
      ...readChoiceConditions(context, entry),
      options: optionsOf(OPTIONS.type, entry.flags),
      kind: "user",
      size: 0,
    });
  }
  if (context.sections.lines("Types").length === 0 && context.sections.lines("Components").length > 0)
    addDefaultTypes(context);
}

/** The engine fills in their descriptions, in the user's language. */
function addDefaultTypes({ tables, settings }: Context): void {
  for (const kind of ["full", "compact", "custom"] as const) {
    tables.types.push({
      name: kind,
      description: "",
      languages: "",
      check: "",
      minVersion: settings.MinVersion,
      onlyBelowVersion: settings.OnlyBelowVersion,
      options: kind === "custom" ? ["iscustom"] : [],
      kind,
      size: 0,
    });
  }
}
