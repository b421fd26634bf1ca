import { choice, type RowOf, rows, template } from "../../kinds/fields";
import { type Code, pascal } from "../../pascal/code";
import { escapedCode, jsonPlaceCode } from "../../pascal/escaped-code";
import { templateCode } from "../../pascal/template-code";
import { constantsIn, expandTemplate } from "../../text/template";
import { jsonPath } from "../../variables/source-fields";
import { defineRecipe, type Recipe } from "../define-recipe";
import {
  checkChanges,
  checkFile,
  EDIT_NOTES,
  editStatements,
  FILE_OPTIONS,
  fileField,
  modeField,
  optionCode,
} from "./edited-file";

const path = { ...jsonPath, wide: true };

const valued = {
  path,
  value: template({ label: "Value" }),
  as: choice({ label: "As" }, [
    { value: "text", label: "Text" },
    { value: "number", label: "A number" },
    { value: "boolean", label: "True or false", help: "Such as a check box's value." },
    { value: "json", label: "JSON", help: "A list, an object or null. Put fields between quotes." },
  ]),
};

const CHANGES = {
  set: { label: "Set a value", fields: { ...valued, mode: modeField } },
  remove: { label: "Remove a value", fields: { path } },
  addItem: { label: "Add to a list", help: "Unless the list has it already.", fields: valued },
  removeItem: { label: "Remove from a list", fields: valued },
};

type Change = RowOf<typeof CHANGES>;
type Valued = Exclude<Change, { type: "remove" }>;

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function valueFault({ value, as }: Valued): string | false {
  const text = expandTemplate(value, () => "1").trim();
  if (as === "json") return !isJson(text) && "The value is not valid JSON.";
  if (as === "text" || constantsIn(value).length > 0) return false;
  if (as === "number") return !/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) && "Enter a number, such as 8080 or 0.5.";
  return !/^(1|0|true|false|yes|no|on|off)$/i.test(text) && "Enter true or false.";
}

function faultOf(change: Change): string | false {
  const text = expandTemplate(change.path, () => "x");
  if (!/[^/]/.test(text) && !change.type.endsWith("Item")) return "Name the place, such as server/port.";
  if (/\/\/|~(?![01])/.test(text)) return "In a name, write a slash as ~1 and a tilde as ~0.";
  return change.type !== "remove" && valueFault(change);
}

function sourceCode({ value, as }: Valued, place: Code): Code {
  if (as === "text") return pascal`SsJsonEdit_String(${templateCode(value)})`;
  if (as === "number") return pascal`SsJsonEdit_Number(${place}, ${templateCode(value)})`;
  if (as === "boolean") return pascal`SsJsonEdit_Boolean(${place}, ${templateCode(value)})`;
  return pascal`SsJsonEdit_Source(${place}, ${escapedCode(value, (field) => pascal`SsJsonEdit_Escaped(${field})`)})`;
}

function changeCode(change: Change): Code {
  const place = jsonPlaceCode(change.path);
  if (change.type === "remove") return pascal`SsEdit_Remove(${place});`;
  const source = sourceCode(change, place);
  if (change.type === "set") return pascal`SsEdit_Set(${place}, ${source}, ${optionCode(change.mode)});`;
  if (change.type === "addItem") return pascal`SsJsonEdit_AddItem(${place}, ${source});`;
  return pascal`SsEdit_Remove(SsJsonEdit_Item(${place}, ${source}));`;
}

export const editJson: Recipe = defineRecipe({
  label: "Change a JSON file",
  help: "Sets, adds or removes values, such as a server that people entered.",
  area: "Configuration",
  keywords: "settings config appsettings jsonc edit write value list",
  notes: [
    "A place is a JSON Pointer: `server/port`, or `servers/0/name` in a list. A dot is part of a name. Objects on " +
      "the way are added. To remove an item from a list, name its value, not its position.",
    "Comments and closing commas are allowed and kept. Text is escaped. A value that is not the number that it " +
      "should be, a mistake in the file (with its line) and a missing place each have their own message.",
    ...EDIT_NOTES,
  ],
  fields: {
    file: fileField,
    changes: rows({ label: "Changes", wide: true }, CHANGES, "Add a change"),
    ...FILE_OPTIONS,
  },
  example: {
    file: "{app}\\settings.json",
    changes: [{ id: "data", type: "set", path: "paths/data", value: "{app}\\data", as: "text", mode: "always" }],
  },
  detail: ({ file }) => file,

  *check(item, context) {
    const places = item.changes.flatMap((each) => [each.path, "as" in each && each.type !== "set" ? each.value : ""]);
    yield* checkFile(item);
    yield* checkChanges(item.changes.map(faultOf), places, context);
  },

  emit: (item, context) => editStatements("JSON", item, context, item.changes.map(changeCode)),
});
