export type ControlType = {
  label: string;
  help: string;
  /** Its size when it is new. */
  width: number;
  height: number;
  /** Windows decides the height, so only the width can be changed. */
  fixedHeight?: boolean;
  /** What a new one's variable is called. Only those that hold a value have it. */
  variable?: string;
  /** The fields that apply, besides those of every control and of every value. */
  fields: readonly string[];
  /** What a new one says. */
  caption?: string;
};

const ONE_LINE = { width: 200, height: 21, fixedHeight: true };
const PICKER = { width: 400, height: 23, fixedHeight: true };
const STYLE = ["color", "bold", "fontSize", "hoverColor", "hoverUnderline"] as const;

export const CONTROL_TYPES: Record<ControlTypeName, ControlType> = {
  label: {
    label: "Label",
    help: "Text, which can show the values of fields.",
    width: 200,
    height: 14,
    fields: ["caption", ...STYLE],
    caption: "Label",
  },
  text: {
    ...ONE_LINE,
    label: "Text box",
    help: "One line of text, or a serial number in several boxes.",
    variable: "Text",
    fields: ["required", "pattern", "boxes", "boxLength"],
  },
  password: {
    ...ONE_LINE,
    label: "Password",
    help: "Hidden as it is typed, and never remembered.",
    variable: "Password",
    fields: ["required", "pattern"],
  },
  number: {
    ...ONE_LINE,
    width: 80,
    label: "Number",
    help: "A whole number, such as a port.",
    variable: "Number",
    fields: ["required", "minimum", "maximum"],
  },
  multiline: {
    label: "Multi-line text",
    help: "Several lines of text.",
    width: 300,
    height: 80,
    variable: "Notes",
    fields: ["required", "pattern"],
  },
  checkbox: {
    label: "Check box",
    help: "Its value is 1 when ticked, and otherwise 0.",
    width: 200,
    height: 17,
    variable: "Option",
    fields: ["caption", "required"],
    caption: "Check box",
  },
  radio: {
    label: "Radio group",
    help: "One of a few choices, all in view.",
    width: 200,
    height: 44,
    variable: "Choice",
    fields: ["choices"],
  },
  dropdown: {
    ...ONE_LINE,
    label: "Drop-down list",
    help: "One of many choices.",
    variable: "Choice",
    fields: ["choices"],
  },
  file: {
    ...PICKER,
    label: "File picker",
    help: "The path of a file, with a Browse button.",
    variable: "File",
    fields: ["extensions", "required", "pattern", "mustExist", "localOnly"],
  },
  folder: {
    ...PICKER,
    label: "Folder picker",
    help: "The path of a folder, with a Browse button.",
    variable: "Folder",
    fields: ["required", "pattern", "mustExist", "localOnly"],
  },
  image: { label: "Image", help: "A picture from PNG, JPEG or SVG.", width: 96, height: 96, fields: ["image"] },
  link: {
    label: "Link",
    help: "Text that opens a web page.",
    width: 200,
    height: 14,
    fields: ["caption", "url", "color", "bold", "fontSize", "hoverColor"],
    caption: "Visit our website",
  },
  richText: {
    label: "Rich text",
    help: "A long text that scrolls, typed here or from an RTF document.",
    width: 400,
    height: 120,
    fields: ["caption", "document"],
    caption: "Your text",
  },
  separator: { label: "Separator", help: "A line across.", width: 400, height: 2, fixedHeight: true, fields: [] },
};

export const CONTROL_TYPE_NAMES = [
  "label",
  "text",
  "password",
  "number",
  "multiline",
  "checkbox",
  "radio",
  "dropdown",
  "file",
  "folder",
  "image",
  "link",
  "richText",
  "separator",
] as const;

export type ControlTypeName = (typeof CONTROL_TYPE_NAMES)[number];

export function holdsValue(type: ControlTypeName): boolean {
  return CONTROL_TYPES[type].variable !== undefined;
}
