import { z } from "zod";
import { checkDesignerNames } from "../code/designer-api";
import { lengthInLines } from "../code/text-range";
import { SECTION_ORDER } from "../emit/statement";
import { droppedFeatures } from "../import/dropped";
import { choice, type Field, stringField, text, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

/** What goes before the text: ids of entries, and `[Setup]` for that whole section. Null is the end of its section. */
const after: Field<string[] | null> = {
  label: "Comes after",
  control: { type: "code" },
  schema: z.array(z.string().max(128)).nullable(),
  initial: null,
  hidden: true,
};

export const scriptTextFields = {
  name: text({ label: "Name" }, { initial: "Script text" }),
  section: choice({ label: "Starts in" }, [
    { value: "", label: "No section", help: "For the preprocessor, or for text with section tags of its own." },
    ...[...SECTION_ORDER, "Code" as const].map((value) => ({ value, label: `[${value}]` })),
  ]),
  text: stringField({ label: "Script" }, { type: "code" }),
  after,
};

export type ScriptTextEntry = ValuesOf<typeof scriptTextFields>;

/** Lines of script that no designer item stands for. They go into the script as they are, in the order of their list. */
export const scriptText: EntryKind<ScriptTextEntry> = {
  label: "Script text",
  fields: scriptTextFields,
  summary: ({ name, section, text: source }) => ({
    title: name,
    detail: lengthInLines(source) + (section && ` in [${section}]`),
  }),
  multiline: () => ["text"],
  check: (item, { spec }) => [
    ...droppedFeatures(item.text, item.section, spec),
    ...checkDesignerNames(item.text, spec),
  ],
  emit: (item) => [{ section: "Text", startsIn: item.section, text: item.text, after: item.after }],
};
