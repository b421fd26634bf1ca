import { checkDesignerNames } from "../code/designer-api";
import { lengthInLines } from "../code/text-range";
import { droppedFeatures } from "../import/dropped";
import { Code } from "../pascal/code";
import { stringField, text, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

export const codeFileFields = {
  name: text({ label: "Name" }, { initial: "Code" }),
  text: stringField({ label: "Pascal Script" }, { type: "code" }),
};

export type CodeFile = ValuesOf<typeof codeFileFields>;

/** The author's own Pascal Script. It goes into the script as it is. */
export const codeFile: EntryKind<CodeFile> = {
  label: "Code file",
  fields: codeFileFields,
  summary: ({ name, text: source }) => ({ title: name, detail: lengthInLines(source) }),
  multiline: () => ["text"],
  check: (item, { spec }) => [...droppedFeatures(item.text, "Code", spec), ...checkDesignerNames(item.text, spec)],
  emit: ({ text: source }) =>
    source.trim() === "" ? [] : [{ section: "Code", code: new Code(source), field: "text" }],
};
