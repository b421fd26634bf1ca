import { choice, type RowOf, rows, template, text } from "../../kinds/fields";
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
  startingAs,
} from "./edited-file";

const line = template({ label: "Line", wide: true });

const CHANGES = {
  replace: {
    label: "Replace a marker",
    help: "Wherever the file has it.",
    fields: {
      marker: text({ label: "Marker", help: "Such as @SERVER@." }),
      value: template({ label: "With" }),
      escaping: choice({ label: "Write it", wide: true }, [
        { value: "none", label: "As it is" },
        { value: "json", label: "Escaped for a JSON or JavaScript string" },
        { value: "xml", label: "Escaped for XML or HTML" },
      ]),
    },
  },
  addLine: { label: "Add a line", help: "At the end, unless the file has it already.", fields: { line } },
  removeLine: { label: "Remove a line", fields: { line } },
};

type Change = RowOf<typeof CHANGES>;

function faultOf(change: Change, _index: number, changes: Change[]): string | false {
  if (change.type !== "replace") return change.line.trim() === "" && "Enter the line.";
  if (change.marker === "") return "Enter the marker to replace.";
  const first = changes.find((other) => other.type === "replace" && other.marker === change.marker);
  return first !== change && `${change.marker} is replaced already.`;
}

function replacementCode({ value, escaping }: Extract<Change, { type: "replace" }>): Code {
  const code = templateCode(value);
  if (escaping === "none") return code;
  return escaping === "json" ? pascal`SsJsonEdit_Escaped(${code})` : pascal`SsXmlEdit_Escaped(${code})`;
}

function* changesCode(changes: Change[]): Generator<Code> {
  const replaced = changes.filter((change) => change.type === "replace");
  if (replaced.length > 0) {
    yield pascal`SsTextEdit_Replace(${replaced.map(({ marker }) => marker)}, ${replaced.map(replacementCode)});`;
  }
  for (const change of changes.filter((each) => each.type !== "replace")) {
    yield pascal`SsTextEdit_Line(${templateCode(change.line)}, ${change.type === "addLine"});`;
  }
}

export const editText: Recipe = defineRecipe({
  label: "Change a text file",
  help: "Replaces markers with what people entered, or adds and removes lines.",
  area: "Configuration",
  keywords: "placeholder template token substitute search replace append script yaml properties",
  notes: [
    "Markers are replaced first and all at once, so a value is never taken for a marker. Letter case matters. A " +
      "file that has neither a marker nor its value is a failure, unless an earlier install replaced it.",
    "A marker comes back at uninstall only if nobody has changed the file since. To give it a new value on an " +
      "upgrade, let the file be replaced.",
    ...EDIT_NOTES,
  ],
  fields: {
    file: fileField,
    changes: rows({ label: "Changes", wide: true }, CHANGES, "Add a change"),
    ...FILE_OPTIONS,
    ifNoFile: startingAs(FILE_OPTIONS.ifNoFile, "fail"),
  },
  example: {
    file: "{app}\\plugins.txt",
    ifNoFile: "create",
    changes: [{ id: "own", type: "addLine", line: "{app}\\plugins" }],
  },
  detail: ({ file }) => file,

  *check(item, context) {
    const places = item.changes.flatMap((change) => (change.type === "replace" ? [] : change.line));
    yield* checkFile(item);
    yield* checkChanges(item.changes.map(faultOf), places, context);
  },

  emit: (item, context) => editStatements("text", item, context, [...changesCode(item.changes)]),
});
