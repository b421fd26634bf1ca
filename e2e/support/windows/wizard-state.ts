import { readFileSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "@/server/startup/package-root";
import type { Rect } from "@/spec/wizard/geometry";

/** An entry for a project's `code` list. `startWizard` sees through it. */
export const WIZARD_PROBE = {
  name: "Probe",
  text: readFileSync(path.join(packageRoot(), "e2e", "support", "windows", "wizard-probe.pas"), "utf8"),
};

/** A visible control, in the client area's coordinates. A list's text has a line for each row. */
export type SeenControl = Rect & {
  kind:
    | "label"
    | "edit"
    | "password"
    | "memo"
    | "richText"
    | "dropdown"
    | "button"
    | "checkbox"
    | "radio"
    | "list"
    | "image"
    | "separator";
  text: string;
  enabled: boolean;
  focused: boolean;
  checked?: boolean;
  bold?: boolean;
  underlined?: boolean;
};

export type WizardState = {
  /** The engine's number for the page. One's own count from 100. */
  pageId: number;
  title: string;
  /** What an open message box says, or another dialog's title. */
  message: string;
  /** On the screen. */
  client: Rect;
  /** What `ScaleX` and `ScaleY` multiply by. */
  scale: { x: number; y: number };
  controls: SeenControl[];
};

export function parseState(answer: string): WizardState {
  const state: WizardState = JSON.parse(answer);
  // The probe scales a multiple of both of the engine's base units, so nothing is rounded.
  return { ...state, scale: { x: state.scale.x / 78_000, y: state.scale.y / 78_000 } };
}

/** A caption as it reads on the screen. */
export function shownText({ text }: SeenControl): string {
  return text.replace(/&(.)/g, "$1").trim();
}
