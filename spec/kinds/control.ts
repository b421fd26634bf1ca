import { condition } from "../conditions/field";
import { literal } from "../text/template";
import { valueFields } from "../variables/value-fields";
import { checkControl } from "../wizard/check-control";
import { CONTROL_TYPE_NAMES, CONTROL_TYPES, type ControlTypeName, holdsValue } from "../wizard/control-types";
import { emitControl } from "../wizard/emit-control";
import {
  asset,
  type Choice,
  choice,
  color,
  hidden,
  integer,
  rows,
  template,
  text,
  toggle,
  type ValuesOf,
  wording,
} from "./fields";
import type { EntryKind } from "./kind";

type TypeChoice = Choice<ControlTypeName>;

const typeChoices = CONTROL_TYPE_NAMES.map((value): TypeChoice => ({ value, label: CONTROL_TYPES[value].label }));
const validation = { group: "Validation" };
const style = { group: "Style" };
const place = { group: "Position and size" };

export const controlFields = {
  type: hidden(choice({ label: "Type" }, typeChoices as [TypeChoice, ...TypeChoice[]])),
  /** The id of a page, or the name of a standard page. */
  page: hidden(text({ label: "Page" })),
  // Setup quotes `&` itself, as the values of variables may hold one too.
  caption: wording({ label: "Text" }, "text", true),
  url: template({ label: "Address", help: "Starts with https://, http:// or mailto:." }),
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
  boxes: integer({ label: "Boxes", help: "Several make a serial number, joined by dashes." }, 1, { min: 1, max: 10 }),
  boxLength: integer({ label: "Characters in each box" }, 5, { min: 1, max: 32 }),
  extensions: text({ label: "File types", help: "What Browse offers, such as: lic, key." }),
  image: asset({ label: "Image" }, "image"),
  document: asset({ label: "Document", help: "Shown in place of the text." }, "document"),
  required: toggle({ ...validation, label: "Required" }, false),
  minimum: text({ ...validation, label: "At least" }),
  maximum: text({ ...validation, label: "At most" }),
  pattern: text({
    ...validation,
    label: "Pattern",
    help: "# is a digit, ? any character, * any text and [A-F] one of these. Repeat with + or {5}.",
  }),
  mustExist: toggle({ ...validation, label: "It must exist" }, false),
  localOnly: toggle({ ...validation, label: "Refuse network paths" }, false),
  title: wording({ ...validation, label: "Name in messages" }, "text"),
  message: wording({ ...validation, label: "Message", help: "Replaces Setup's own reason for a refusal." }, "text"),
  color: color({ ...style, label: "Colour" }),
  bold: toggle({ ...style, label: "Bold" }, false),
  fontSize: integer({ ...style, label: "Text size", help: "8 is the wizard's own." }, 8, {
    min: 6,
    max: 48,
    unit: "pt",
  }),
  hoverColor: color({ ...style, label: "Colour under the pointer" }),
  hoverUnderline: toggle({ ...style, label: "Underline under the pointer" }, false),
  shownIf: condition({ label: "Show it only if" }),
  enabledIf: condition({ label: "Enable it only if" }),
  codeName: text({ group: "Code", label: "Name in code", help: "Your code gives it to SsFind_Control." }),
  x: integer({ ...place, label: "Left" }, 0, { min: -2000, max: 2000, unit: "px" }),
  y: integer({ ...place, label: "Top" }, 0, { min: -2000, max: 2000, unit: "px" }),
  width: integer({ ...place, label: "Width" }, 200, { min: 1, max: 2000, unit: "px" }),
  height: integer({ ...place, label: "Height" }, 21, { min: 1, max: 2000, unit: "px" }),
};

export type WizardControl = ValuesOf<typeof controlFields>;

function usedFields(item: WizardControl): string[] {
  const { fields, fixedHeight } = CONTROL_TYPES[item.type];
  const used = ["type", "page", "shownIf", "x", "y", "width", "height", "enabledIf", ...fields];
  if (isField(item)) used.push(...Object.keys(valueFields), "title", "message");
  else used.push("codeName");
  const dropped = [
    fixedHeight && "height",
    item.boxes === 1 && "boxLength",
    item.type === "password" && "remember",
    item.type === "richText" && item.document && "caption",
    (item.type === "image" || item.type === "separator") && "enabledIf",
  ];
  return used.filter((name) => !dropped.includes(name));
}

export const control: EntryKind<WizardControl> = {
  label: "Control",
  fields: controlFields,
  summary: (item) => ({
    title: (isField(item) ? item.name : item.caption.split("\n")[0]) || CONTROL_TYPES[item.type].label,
    detail: CONTROL_TYPES[item.type].label,
  }),
  fallbacks: (item) => ({ value: defaultOf(item) }),
  unused(item) {
    const used = usedFields(item);
    return (Object.keys(controlFields) as (keyof WizardControl)[]).filter((name) => !used.includes(name));
  },
  multiline: ({ type }) => (type === "multiline" ? ["value"] : []),
  check: (item, context) => checkControl(item, context),
  emit: (item, context) => emitControl(item, context),
};

/** Whether the control holds a value, which makes it a variable too. */
export function isField({ type }: WizardControl): boolean {
  return holdsValue(type);
}

/** A field's default as a template. Without one, a box is unticked and the first choice is chosen. */
export function defaultOf({ type, value, choices }: WizardControl): string {
  if (value !== "") return value;
  if (type === "radio" || type === "dropdown") return literal(choices[0]?.value ?? "");
  return type === "checkbox" ? "0" : "";
}
