import { holds } from "../conditions/holds";
import type { WizardControl } from "../kinds/control";
import type { Entry } from "../kinds/kind";
import { shownTextIn } from "../languages/shown-in-trial";
import type { Trial } from "../trial/trial";
import { valueIn } from "../variables/expand";
import { holdsValue } from "./control-types";
import { anyTaskOffered } from "./emit-wizard";
import { type WizardPage, wizardPages } from "./pages";
import { placementsOf } from "./placement";
import { brokenRule, titleFieldOf } from "./rules";
import { standardPageOf } from "./standard-pages";

// What Setup's pages do in a simulated run.

/** The twin of `SsPage_IsShown`. */
function isShown({ on, lacks, standard, condition }: WizardPage, trial: Trial): boolean {
  const { spec } = trial.context;
  if (!on || lacks) return false;
  if (standard === "folder" && trial.installedVersion !== "" && !standardPageOf(spec, standard).onUpgrade) return false;
  if (standard === "tasks" && !holds(anyTaskOffered(spec), trial)) return false;
  return holds(condition, trial);
}

/** The pages that Setup goes through, given the answers so far. It never installs without having shown one. */
export function shownPages(trial: Trial): WizardPage[] {
  const pages = wizardPages(trial.context);
  const shown = new Set(pages.filter((page) => isShown(page, trial)));
  const ready = pages.findIndex(({ standard }) => standard === "ready");
  const opensAtReady = !pages.slice(0, ready).some((page) => shown.has(page));
  return pages.filter((page, index) => shown.has(page) || (opensAtReady && index === ready));
}

export function controlState(
  { shownIf, enabledIf }: WizardControl,
  trial: Trial,
): { shown: boolean; enabled: boolean } {
  return { shown: holds(shownIf, trial), enabled: holds(enabledIf, trial) };
}

/** Why Setup refuses the field's value, if it does. */
export function validationMessage(control: Entry<WizardControl>, trial: Trial): string | undefined {
  if (!holdsValue(control.type)) return undefined;
  const { shown, enabled } = controlState(control, trial);
  const rule = shown && enabled ? brokenRule(control, valueIn(trial, control.name), trial) : undefined;
  if (!rule) return undefined;
  const textOf = (field: string): string => shownTextIn(trial, { list: "controls", id: control.id }, field);
  if (control.message) return textOf("message");
  const titleField = titleFieldOf(control);
  const title = titleField ? textOf(titleField) : control.name;
  return rule.message.textIn(trial.context.spec, trial.language, title, ...(rule.values ?? []));
}

/** The lines with which a silent run logs why it stops. It installs only if there are none. */
export function silentRefusals(trial: Trial): string[] {
  return [...placementsOf(trial.context.spec).values()].flatMap(({ control, page }) => {
    const reason = !page.afterInstall && isShown(page, trial) && validationMessage(control, trial);
    return reason ? `The value of ${control.name} is refused: ${reason}` : [];
  });
}

/** What replaces the last page's usual text, if anything does. */
export function outcomeText(trial: Trial): string | undefined {
  const { outcomes } = standardPageOf(trial.context.spec, "finished");
  const outcome = outcomes.find(({ condition }) => holds(condition, trial));
  return outcome && shownTextIn(trial, { list: "standardPages", id: "finished" }, ["outcomes", outcome.id, "text"]);
}
