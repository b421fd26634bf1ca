import { type RowOf, rows, template } from "../../kinds/fields";
import { type Code, pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { expandTemplate } from "../../text/template";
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

const place = {
  section: template({ label: "Section", help: "Empty if it has none." }),
  key: template({ label: "Key" }),
};

const CHANGES = {
  set: { label: "Set a value", fields: { ...place, value: template({ label: "Value", wide: true }), mode: modeField } },
  remove: { label: "Remove a key", fields: place },
};

type Change = RowOf<typeof CHANGES>;

function faultOf(change: Change): string | false {
  const [section = "", key = ""] = [change.section, change.key].map((text) => expandTemplate(text, () => "x").trim());
  if (key === "") return "Name the key.";
  if (/^[[;#]|=/.test(key)) return "A key cannot hold =, nor start with [, ; or #.";
  return section.includes("]") && "Write the section without its brackets.";
}

function changeCode(change: Change): Code {
  const where = pascal`${templateCode(change.section)}, ${templateCode(change.key)}`;
  return change.type === "set"
    ? pascal`SsIniEdit_Set(${where}, ${templateCode(change.value)}, ${optionCode(change.mode)});`
    : pascal`SsEdit_Remove(SsIniEdit_Place(${where}));`;
}

export const editIni: Recipe = defineRecipe({
  label: "Change an INI file",
  help: "Sets or removes keys, also in another program's file, and puts them back at uninstall.",
  area: "Configuration",
  keywords: "settings config cfg conf env key value edit write",
  notes: [
    "Letter case does not matter, and the first section and key of a name count, as for Windows. Files of " +
      "`key=value` lines without sections work too.",
    "A value with outer spaces or quotes gets the quotes that Windows takes off again. One with a line break is " +
      "refused. Backslashes are written as they are.",
    ...EDIT_NOTES,
  ],
  fields: {
    file: fileField,
    changes: rows({ label: "Changes", wide: true }, CHANGES, "Add a change"),
    ...FILE_OPTIONS,
  },
  example: {
    file: "{app}\\tool.ini",
    changes: [{ id: "data", type: "set", section: "Paths", key: "Data", value: "{app}\\data", mode: "always" }],
  },
  detail: ({ file }) => file,

  *check(item, context) {
    const places = item.changes.flatMap(({ section, key }) => [section, key]);
    yield* checkFile(item);
    yield* checkChanges(item.changes.map(faultOf), places, context);
  },

  emit: (item, context) => editStatements("INI", item, context, item.changes.map(changeCode)),
});
