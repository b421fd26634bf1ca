import type { Spec } from "../schema";
import { hasChoices } from "./answers";
import { controlsOn, type WizardPage, wizardPages } from "./pages";

/** A control that Setup makes. `number` counts through the pages in reading order, from 1. */
export type Placement = { control: Spec["controls"][number]; page: WizardPage; number: number };

/** The pages that Setup can show. */
export function livePages(spec: Spec): WizardPage[] {
  return wizardPages({ spec }).filter(({ on, lacks }) => on && !lacks);
}

function hasSomethingToShow(control: Placement["control"]): boolean {
  return control.type === "image" ? control.image !== "" : !hasChoices(control) || control.choices.length > 0;
}

const known = new WeakMap<Spec, Map<string, Placement>>();

/** By the control's id. */
export function placementsOf(spec: Spec): Map<string, Placement> {
  const placements = known.get(spec) ?? new Map<string, Placement>();
  if (known.has(spec)) return placements;
  for (const page of livePages(spec)) {
    for (const control of controlsOn(spec, page.id).filter(hasSomethingToShow)) {
      placements.set(control.id, { control, page, number: placements.size + 1 });
    }
  }
  known.set(spec, placements);
  return placements;
}
