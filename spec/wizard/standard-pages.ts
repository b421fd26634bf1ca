import type { Edit } from "../edits";
import { initialValues } from "../kinds/fields";
import type { Entry } from "../kinds/kind";
import { type StandardPage, standardPageFields } from "../kinds/standard-page";
import type { Spec } from "../schema";
import { STANDARD_PAGE_TYPES, type StandardPageName } from "./standard-page-types";

/** A standard page's settings. It has an entry only once they were changed. */
export function standardPageOf(spec: Spec, name: StandardPageName): Entry<StandardPage> {
  const stored = spec.standardPages.find(({ id }) => id === name);
  return stored ?? { ...initialValues(standardPageFields), shown: STANDARD_PAGE_TYPES[name].shownAtFirst, id: name };
}

/** Adding what exists does nothing, so two tabs can both make the entry. */
export function changeStandardPage(spec: Spec, name: StandardPageName, values: Partial<StandardPage>): Edit[] {
  return [
    { type: "add", list: "standardPages", entry: standardPageOf(spec, name) },
    { type: "update", list: "standardPages", id: name, values },
  ];
}

export function isSwitchedOn(spec: Spec, name: StandardPageName): boolean {
  return !STANDARD_PAGE_TYPES[name].canSwitch || standardPageOf(spec, name).shown;
}

/** Whether people choose a Start menu folder, which shortcuts then reach as `{group}`. */
export function hasStartMenuPage(spec: Spec): boolean {
  return isSwitchedOn(spec, "startMenu");
}
