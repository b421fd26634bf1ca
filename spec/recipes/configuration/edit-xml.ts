import { type RowOf, rows, template } from "../../kinds/fields";
import { type Code, pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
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
  startingAs,
} from "./edited-file";
import { parseXmlPath, xmlPlaceCode } from "./xml-path";

const EXAMPLE = "/configuration/appSettings/add[@key='Server']/@value";

const path = template({ label: "XPath", help: "Such as /config/add[@key='Server']/@value.", wide: true });

const CHANGES = {
  set: {
    label: "Set a value",
    help: "An attribute, or the text of an element.",
    fields: { path, value: template({ label: "Value", wide: true }), mode: startingAs(modeField, "mustExist") },
  },
  add: {
    label: "Add an element",
    help: "Unless it is there already.",
    fields: { path: { ...path, help: "Its tests become its attributes, as in /config/plugin[@name='Tool']." } },
  },
  remove: { label: "Remove an element or attribute", fields: { path } },
};

type Change = RowOf<typeof CHANGES>;

function faultOf(change: Change): string | false {
  const parsed = parseXmlPath(change.path);
  if (!parsed)
    return `Write an XPath of names, tests for equal text and positions, such as ${EXAMPLE}. A field goes between quotes.`;
  if (change.type === "add")
    return parsed.detail !== "" && "Name an element. To add an attribute or text, set a value.";
  const isByPosition = change.type === "remove" && !parsed.detail && parsed.endsWithPosition;
  return isByPosition && "By position, each install would remove another element. Use a test such as [@name='Old'].";
}

function changeCode(change: Change): Code[] {
  const parsed = parseXmlPath(change.path);
  if (!parsed) return [];
  if (change.type === "remove") return [pascal`SsEdit_Remove(${xmlPlaceCode(parsed)});`];
  if (change.type === "add") return [pascal`SsEdit_Set(${xmlPlaceCode(parsed)}, '', SsEdit_IfMissing);`];
  const value = templateCode(change.value);
  const source = parsed.detail.startsWith("/@")
    ? pascal`SsXmlEdit_Escaped(${value})`
    : pascal`SsXmlEdit_Content(${value})`;
  return [pascal`SsEdit_Set(${xmlPlaceCode(parsed, "/text()")}, ${source}, ${optionCode(change.mode)});`];
}

export const editXml: Recipe = defineRecipe({
  label: "Change an XML file",
  help: "Sets, adds or removes attributes and elements, such as a connection string.",
  area: "Configuration",
  keywords: "settings app.config web.config xpath edit write value node",
  notes: [
    "Setup knows this much of XPath: names, `//` at the start, the tests `[@name='x']`, `[child='x']` and " +
      "`[.='x']`, a position such as `[2]` after them, and `/@name` at the end. Names count as written, with their " +
      "prefix; namespaces are not resolved.",
    "A value goes to the first match, and a removal takes all. A new element goes last in its parent, with the " +
      "attributes and children that its tests name. The text of an element that has children is not set.",
    "Values are escaped. A mistake in the file (with its line) and a missing node each have their own message. The " +
      "file is changed before run steps, so it cannot be one that a run step makes.",
    ...EDIT_NOTES,
  ],
  fields: {
    file: fileField,
    changes: rows({ label: "Changes", wide: true }, CHANGES, "Add a change"),
    ...FILE_OPTIONS,
    ifNoFile: startingAs(FILE_OPTIONS.ifNoFile, "fail"),
  },
  example: {
    file: "{app}\\tool.exe.config",
    ifNoFile: "create",
    changes: [{ id: "server", type: "set", path: EXAMPLE, value: "localhost", mode: "always" }],
  },
  detail: ({ file }) => file,

  *check(item, context) {
    const places = item.changes.map((change) => change.path);
    yield* checkFile(item);
    yield* checkChanges(item.changes.map(faultOf), places, context);
  },

  emit: (item, context) => editStatements("XML", item, context, item.changes.flatMap(changeCode)),
});
