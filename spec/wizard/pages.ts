import type { Condition } from "../conditions/condition";
import type { Context } from "../kinds/kind";
import type { Spec } from "../schema";
import { isStandardPage, STANDARD_PAGE_TYPES, STANDARD_PAGES, type StandardPageName } from "./standard-page-types";
import { isSwitchedOn, standardPageOf } from "./standard-pages";

export type WizardPage = {
  /** A standard page's name, or the id of one's own. Controls name it as their `page`. */
  id: string;
  /** Undefined for one's own page. */
  standard?: StandardPageName;
  label: string;
  on: boolean;
  /** Why Setup passes over the page even when it is on. */
  lacks?: string;
  condition: Condition | null;
  canSwitch: boolean;
  takesCondition: boolean;
  takesControls: boolean;
  /** Whether one's own pages can come after it. */
  canBeFollowed: boolean;
  /** Whether it comes too late to decide what is installed. */
  afterInstall: boolean;
};

/** What decides whether the Tasks page has anything to offer. */
export function taskGates(spec: Spec): { component: string; condition: Condition | null }[] {
  return [
    ...spec.tasks.filter(({ parent }) => parent === ""),
    ...spec.shortcuts.filter(({ offer }) => offer !== "always"),
  ];
}

function lackOf(spec: Spec, name: StandardPageName): string | undefined {
  if (name === "license" || name === "infoBefore" || name === "infoAfter") {
    const hasDocument = standardPageOf(spec, name).document || spec.languages.some((language) => language[name]);
    return hasDocument ? undefined : "It has no document.";
  }
  if (name === "components" && spec.components.length === 0) return "There are no components.";
  if (name === "tasks" && taskGates(spec).length === 0) return "There are no tasks.";
  if (name === "startMenu" && spec.shortcuts.length === 0) return "There are no shortcuts.";
  return undefined;
}

/** The standard page that one's own page follows. Nothing can follow the last one. */
export function anchorOf({ after }: { after: string }): StandardPageName {
  return isStandardPage(after) && after !== "finished" ? after : "folder";
}

/** Every page in order, whether it is on or not. */
export function wizardPages({ spec }: Pick<Context, "spec">): WizardPage[] {
  return STANDARD_PAGES.flatMap((name, index) => {
    const { label, canSwitch } = STANDARD_PAGE_TYPES[name];
    const common = { takesControls: true, afterInstall: index >= STANDARD_PAGES.indexOf("installing") };
    const standard: WizardPage = {
      ...common,
      id: name,
      standard: name,
      label,
      on: isSwitchedOn(spec, name),
      lacks: lackOf(spec, name),
      condition: canSwitch ? standardPageOf(spec, name).condition : null,
      canSwitch,
      takesCondition: canSwitch,
      canBeFollowed: name !== "finished",
    };
    const own = spec.pages
      .filter((page) => anchorOf(page) === name)
      .map(({ id, title, condition }): WizardPage => {
        const abilities = { canSwitch: false, takesCondition: true, canBeFollowed: true };
        return { ...common, ...abilities, id, label: title || "Untitled page", on: true, condition };
      });
    return [standard, ...own];
  });
}

/** A page's controls in reading order, which is their tab order too. */
export function controlsOn(spec: Spec, pageId: string): Spec["controls"] {
  const rows: Spec["controls"][] = [];
  for (const control of spec.controls.filter(({ page }) => page === pageId).sort((a, b) => a.y - b.y)) {
    // Neighbours that differ by a few pixels, such as a label and its box, are on one line.
    const row = rows.at(-1);
    if (row?.[0] && control.y - row[0].y <= 6) row.push(control);
    else rows.push([control]);
  }
  return rows.flatMap((row) => row.sort((a, b) => a.x - b.x));
}
