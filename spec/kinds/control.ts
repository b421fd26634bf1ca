import { condition } from "../conditions/field";
import { valueFields } from "../variables/value-fields";
import { asset, choice, hidden, integer, rows, text, type ValuesOf, wording } from "./fields";
import type { EntryKind } from "./kind";

export const controlFields = {
  type: hidden(
    choice({ label: "Type" }, [
      { value: "label", label: "Label" },
      { value: "text", label: "Text box" },
      { value: "password", label: "Password" },
      { value: "number", label: "Number" },
      { value: "multiline", label: "Multi-line text" },
      { value: "checkbox", label: "Check box" },
      { value: "radio", label: "Radio group" },
      { value: "dropdown", label: "Drop-down list" },
      { value: "file", label: "File picker" },
      { value: "folder", label: "Folder picker" },
      { value: "image", label: "Image" },
      { value: "link", label: "Link" },
      { value: "richText", label: "Rich text" },
      { value: "separator", label: "Separator" },
    ]),
  ),
  /** The id of a page, or the name of a standard page. */
  page: hidden(text({ label: "Page" })),
  caption: wording({ label: "Text" }, "caption", true),
  ...valueFields,
  choices: rows(
    { label: "Choices" },
    {
      choice: {
        label: "Choice",
        fields: { label: wording({ label: "Text" }, "text"), value: text({ label: "Value" }) },
      },
    },
    "Add a choice",
  ),
  image: asset({ label: "Image" }, "image"),
  document: asset({ label: "Document" }, "document"),
  shownIf: condition({ label: "Show it only if" }),
  enabledIf: condition({ label: "Enable it only if" }),
  x: integer({ label: "Left" }, 0, { min: -2000, max: 2000, unit: "px" }),
  y: integer({ label: "Top" }, 0, { min: -2000, max: 2000, unit: "px" }),
  width: integer({ label: "Width" }, 200, { min: 1, max: 2000, unit: "px" }),
  height: integer({ label: "Height" }, 21, { min: 1, max: 2000, unit: "px" }),
};

export type WizardControl = ValuesOf<typeof controlFields>;

export const control: EntryKind<WizardControl> = {
  label: "Control",
  fields: controlFields,
  summary: (item) => ({ title: item.name, detail: "" }),
  check: () => [],
  emit: () => [],
};

/** Whether the control holds a value, which makes it a variable too. */
export function isField({ type }: WizardControl): boolean {
  return !["label", "image", "link", "richText", "separator"].includes(type);
}
