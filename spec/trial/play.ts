import { holds } from "../conditions/holds";
import { shownTextIn } from "../languages/shown-in-trial";
import { type Choice, NO_CHOICE } from "../options/choice";
import {
  type ComponentChoice,
  chooseType,
  initialComponents,
  refreshComponents,
  toggleComponent,
} from "../options/component-choice";
import { listTasks, refreshTasks, toggleTask } from "../options/task-choice";
import { shownPages, silentRefusals, validationMessage } from "../wizard/in-trial";
import { controlsOn, type WizardPage, wizardPages } from "../wizard/pages";
import { folderRefusal, refusalAtStart } from "./refusals";
import type { Trial } from "./trial";

/** One thing that somebody does in the wizard. */
export type Move =
  | { type: "next" | "back" | "dismiss" }
  | { type: "enter"; name: string; value: string }
  | { type: "folder" | "group"; value: string }
  | { type: "accept"; value: boolean }
  | { type: "setupType" | "component" | "task" | "program"; id: string };

export type Run = {
  trial: Trial;
  components: ComponentChoice;
  tasks: Choice;
  /** None once Setup has ended. */
  page?: WizardPage;
  accepted: boolean;
  /** The boxes of the last page that were clicked an odd number of times. */
  flipped: ReadonlySet<string>;
  /** Why Next was refused, in a box that is still open. */
  message?: string;
  /** Why Setup ended without installing. */
  refusals: string[];
  installed: boolean;
};

function withChoices(run: Run, { components = run.components, tasks = run.tasks }: Partial<Run>): Run {
  const trial = { ...run.trial, components: components.ticked, setupType: components.type, tasks: tasks.ticked };
  return { ...run, components, tasks, trial };
}

/** What Setup does on its way to a page, whether or not it then shows it. */
function approach(run: Run, page: WizardPage): Run {
  if (run.installed) return run;
  const next = withChoices(run, { components: refreshComponents(run.components, run.trial) });
  const tasks = page.standard === "tasks" ? listTasks(next.trial, next.tasks) : refreshTasks(next.tasks, next.trial);
  return { ...withChoices(next, { tasks }), installed: page.afterInstall };
}

function isShown({ id }: WizardPage, trial: Trial): boolean {
  return !trial.silent && id !== "installing" && shownPages(trial).some((page) => page.id === id);
}

function forward(start: Run): Run {
  const pages = wizardPages(start.trial.context);
  let run = start;
  for (const page of pages.slice(pages.findIndex(({ id }) => id === start.page?.id) + 1)) {
    run = approach(run, page);
    if (isShown(page, run.trial)) return { ...run, page };
  }
  return { ...run, page: undefined };
}

/** The page that Back leads to. Nothing leads back across the install. */
export function pageBefore({ page, trial }: Run): WizardPage | undefined {
  const pages = wizardPages(trial.context);
  const earlier = pages.slice(
    0,
    pages.findIndex(({ id }) => id === page?.id),
  );
  return earlier.findLast((other) => other.afterInstall === page?.afterInstall && isShown(other, trial));
}

function refusalOn(page: WizardPage, trial: Trial): string | undefined {
  const ofFields = controlsOn(trial.context.spec, page.id).map((control) => validationMessage(control, trial));
  return [page.standard === "folder" ? folderRefusal(trial) : undefined, ...ofFields].find(Boolean);
}

function applyMove(run: Run, move: Move): Run {
  const { trial, page, components, tasks } = run;
  if (!page) return run;
  switch (move.type) {
    case "next": {
      if (page.standard === "license" && !run.accepted) return run;
      const message = refusalOn(page, trial);
      return message ? { ...run, message } : forward(run);
    }
    case "back":
      return { ...run, page: pageBefore(run) ?? page };
    case "dismiss":
      return run;
    case "enter":
      return { ...run, trial: { ...trial, entered: { ...trial.entered, [move.name.toLowerCase()]: move.value } } };
    case "folder":
    case "group":
      return { ...run, trial: { ...trial, [move.type]: move.value } };
    case "accept":
      return { ...run, accepted: move.value };
    case "setupType":
      return withChoices(run, { components: chooseType(components, move.id, trial) });
    case "component":
      return withChoices(run, { components: toggleComponent(components, move.id, trial) });
    case "task":
      return withChoices(run, { tasks: toggleTask(tasks, move.id, trial) });
    case "program": {
      const flipped = new Set(run.flipped);
      if (!flipped.delete(move.id)) flipped.add(move.id);
      return { ...run, flipped };
    }
  }
}

function begin(given: Trial): Run {
  const trial = { ...given, folder: given.switches.dir, group: given.switches.group };
  const unmet = trial.context.spec.requirements.find(({ condition }) => !holds(condition, trial));
  const refusal =
    refusalAtStart(trial) ?? (unmet && shownTextIn(trial, { list: "requirements", id: unmet.id }, "message"));
  const state = { tasks: NO_CHOICE, accepted: false, flipped: new Set<string>(), refusals: [], installed: false };
  const run = withChoices({ ...state, trial, components: initialComponents(trial) }, {});
  if (refusal !== undefined) return { ...run, refusals: [refusal] };

  const reached = forward(run);
  const refusals = trial.silent ? [folderRefusal(reached.trial) ?? [], silentRefusals(reached.trial)].flat() : [];
  return refusals.length > 0 ? { ...reached, refusals, installed: false } : reached;
}

/** Runs Setup in thought. Keeping the moves, and not their result, lets the PC or the design change in mid-run. */
export function play(trial: Trial, moves: readonly Move[]): Run {
  let run = begin(trial);
  for (const move of moves) run = applyMove({ ...run, message: undefined }, move);
  return run;
}
