import type { WizardControl } from "../kinds/control";
import { CONTROL_TYPES } from "./control-types";
import type { Rect } from "./geometry";

export type PartRole =
  | "label"
  | "link"
  | "edit"
  | "password"
  | "memo"
  | "checkbox"
  | "radio"
  | "dropdown"
  | "browse"
  | "dash"
  | "image"
  | "richText"
  | "separator";

/** One real Windows control, placed on the page's surface. `index` counts a group's choices, or a serial's boxes. */
export type ControlPart = Rect & { role: PartRole; index: number };

const BROWSE = { width: 75, gap: 10 };
const DASH = { width: 4, gap: 14 };
const RADIO_HEIGHT = 17;

/** The rectangle that a control really takes. */
export function boundsOf({ type, x, y, width, height }: WizardControl): Rect {
  return { x, y, width, height: CONTROL_TYPES[type].fixedHeight ? CONTROL_TYPES[type].height : height };
}

function boxParts({ x, y, width, height }: Rect, count: number): ControlPart[] {
  const boxWidth = Math.max(1, Math.floor((width - DASH.gap * (count - 1)) / count));
  return Array.from({ length: count }, (_, index): ControlPart[] => {
    const box: ControlPart = { role: "edit", index, x: x + index * (boxWidth + DASH.gap), y, width: boxWidth, height };
    const dashX = box.x - (DASH.gap + DASH.width) / 2;
    return index === 0 ? [box] : [{ role: "dash", index, x: dashX, y: y + 3, width: DASH.width, height: 14 }, box];
  }).flat();
}

/** The choices share the height evenly. */
function radioParts({ x, y, width, height }: Rect, count: number): ControlPart[] {
  return Array.from({ length: count }, (_, index) => {
    const top = Math.floor((index * height) / count);
    return { role: "radio", index, x, y: y + top, width, height: Math.min(RADIO_HEIGHT, Math.floor(height / count)) };
  });
}

function pickerParts({ x, y, width, height }: Rect): ControlPart[] {
  const editWidth = Math.max(1, width - BROWSE.width - BROWSE.gap);
  return [
    { role: "edit", index: 0, x, y: y + 1, width: editWidth, height: height - 2 },
    { role: "browse", index: 0, x: x + editWidth + BROWSE.gap, y, width: BROWSE.width, height },
  ];
}

/** How a control splits into real ones. The canvas draws these rectangles, and Setup places them. */
export function controlParts(control: WizardControl): ControlPart[] {
  const bounds = boundsOf(control);
  switch (control.type) {
    case "text":
      return boxParts(bounds, control.boxes);
    case "radio":
      return radioParts(bounds, control.choices.length);
    case "file":
    case "folder":
      return pickerParts(bounds);
    case "number":
      return [{ ...bounds, role: "edit", index: 0 }];
    case "multiline":
      return [{ ...bounds, role: "memo", index: 0 }];
    default:
      return [{ ...bounds, role: control.type, index: 0 }];
  }
}
