import type { WizardControl } from "../kinds/control";
import { Code, pascal } from "../pascal/code";
import { hasChoices } from "./answers";
import { boundsOf, type ControlPart, controlParts } from "./control-parts";
import type { Rect } from "./geometry";

/** The engine stores blue first. */
function colorCode(color: string, usual: Code): Code {
  const [, red, green, blue] = /^#(\w\w)(\w\w)(\w\w)$/.exec(color.toUpperCase()) ?? [];
  return red ? new Code(`$${blue}${green}${red}`) : usual;
}

function labelCode({ type, color, fontSize, bold, hoverColor, hoverUnderline }: WizardControl): Code {
  const isLink = type === "link";
  const usual = colorCode(color, isLink ? pascal`$CC6600` : pascal`clWindowText`);
  let code = pascal`SsControl_Label`;
  if (isLink) code = pascal`SsStyle_Link(${usual}, ${fontSize}, ${bold})`;
  else if (color || bold || fontSize !== 8) code = pascal`SsStyle_Label(${usual}, ${fontSize}, ${bold})`;
  const underline = hoverUnderline && !isLink;
  return hoverColor || underline ? pascal`SsHover_Label(${code}, ${colorCode(hoverColor, usual)}, ${underline})` : code;
}

export function extensionsOf({ extensions }: WizardControl): string[] {
  return extensions.split(/[\s,;]+/).flatMap((each) => each.replace(/^\*?\./, "") || []);
}

function filterOf(control: WizardControl): string {
  const masks = extensionsOf(control).map((extension) => `*.${extension}`);
  return [...(masks.length > 0 ? [masks.join(", "), masks.join(";")] : []), "*.*", "*.*"].join("|");
}

/** `media` names the picture or document that the control shows, if it has one. */
function constructorOf(control: WizardControl, { role }: ControlPart, media: string): Code {
  switch (role) {
    case "label":
    case "link":
      return labelCode(control);
    case "edit":
      return control.type === "text" && control.boxes > 1
        ? pascal`SsSerial_Box(${control.boxLength})`
        : pascal`SsField_Edit`;
    case "dash":
      return pascal`SsSerial_Dash`;
    case "password":
      return pascal`SsField_Password`;
    case "memo":
      return pascal`SsField_Memo`;
    case "checkbox":
      return pascal`SsField_CheckBox`;
    case "radio":
      return pascal`SsField_Radio`;
    case "dropdown":
      return pascal`SsField_DropDown(${control.choices.map(({ value }) => value)})`;
    case "browse":
      return control.type === "file" ? pascal`SsBrowse_File(${filterOf(control)})` : pascal`SsBrowse_Folder`;
    case "image":
      return pascal`SsMedia_Image(${media})`;
    case "richText":
      return media ? pascal`SsMedia_Document(${media})` : pascal`SsControl_RichText`;
    case "separator":
      return pascal`SsControl_Separator`;
  }
}

/** The templates that the control's parts show, by row. */
export function textsOf(control: WizardControl): string[] {
  if (hasChoices(control)) return control.choices.map(({ label }) => label);
  const hasCaption = ["label", "link", "checkbox"].includes(control.type);
  return hasCaption || (control.type === "richText" && !control.document) ? [control.caption] : [];
}

function call(routine: Code, part: Code, { x, y, width, height }: Rect): Code {
  return pascal`${routine}(${part}, ${x}, ${y}, ${width}, ${height});`;
}

/** The statements that make a control's parts. */
export function creationCode(control: WizardControl, media: string): Code[] {
  const bounds = boundsOf(control);
  const hasText = textsOf(control).length > 0 && control.type !== "dropdown";
  const parts = controlParts(control).map((part) => {
    const add = hasText ? pascal`SsControl_AddWithText` : pascal`SsControl_Add`;
    const place = part.role === "radio" ? { ...part, x: 0, y: part.y - bounds.y } : part;
    return call(part.role === "browse" ? pascal`SsBrowse_Add` : add, constructorOf(control, part, media), place);
  });
  if (control.type !== "radio") return parts;
  const group = pascal`SsField_Group(${control.choices.map(({ value }) => value)})`;
  return [call(pascal`SsControl_Add`, group, bounds), ...parts];
}
