import { applyEdits, type Edit, type Spec } from "@/spec";
import { isField } from "@/spec/kinds/control";
import { newId } from "@/spec/kinds/fields";
import { boundsOf } from "@/spec/wizard/control-parts";
import { CONTROL_TYPES, type ControlTypeName } from "@/spec/wizard/control-types";
import { freeAreaOf, type Rect } from "@/spec/wizard/geometry";
import { freeFieldName, newControl } from "@/spec/wizard/new-control";
import { around } from "../geometry/rects";

export type Control = Spec["controls"][number];

const LABEL_ROOM = 18;

export function boundsAround(controls: readonly Control[]): Rect {
  return around(controls.map(boundsOf));
}

/** What the palette adds, at the page's corner. An input that has no caption of its own brings a label. */
export function paletteControls(spec: Spec, type: ControlTypeName, page: string): Control[] {
  const width = Math.min(CONTROL_TYPES[type].width, freeAreaOf(spec, page).width);
  const control = newControl(spec, type, { page, width });
  if (!isField(control) || type === "checkbox") return [control];
  return [newControl(spec, "label", { page, width, caption: `${control.name}:` }), { ...control, y: LABEL_ROOM }];
}

export function additions(controls: readonly Control[]): Edit[] {
  return controls.map((entry) => ({ type: "add", list: "controls", entry }));
}

/** Copies take no name or switch that is in use. */
export function copiesOf(spec: Spec, controls: readonly Control[]): Control[] {
  const copies: Control[] = [];
  for (const control of controls) {
    const name = control.name && freeFieldName(applyEdits(spec, additions(copies)), control.name);
    const choices = control.choices.map((choice) => ({ ...choice, id: newId() }));
    const renamed = name === control.name ? {} : { name, switch: control.switch && name };
    copies.push({ ...control, ...renamed, codeName: "", choices, id: newId() });
  }
  return copies;
}

/** Stores only what differs, so that it merges with another tab's edits. */
export function placements(spec: Spec, controls: readonly Control[]): Edit[] {
  return controls.flatMap((control): Edit[] => {
    const before = spec.controls.find(({ id }) => id === control.id);
    const changed = (["page", "x", "y", "width", "height"] as const).filter((name) => control[name] !== before?.[name]);
    const values = Object.fromEntries(changed.map((name) => [name, control[name]]));
    return changed.length > 0 ? [{ type: "update", list: "controls", id: control.id, values }] : [];
  });
}
