import type { ReactNode } from "react";
import { gateOf } from "@/spec/conditions/field";
import { holds } from "@/spec/conditions/holds";
import { runsIn } from "@/spec/entries/emit-run-step";
import { withFallbacks } from "@/spec/kinds/kind";
import { runStep } from "@/spec/kinds/run-step";
import { rowsOf } from "@/spec/options/choice";
import { componentRows } from "@/spec/options/component-choice";
import { setupTypesOf } from "@/spec/options/setup-types";
import type { Move, Run } from "@/spec/trial/play";
import { expandIn } from "@/spec/variables/expand";
import { outcomeText, shownPages } from "@/spec/wizard/in-trial";
import type { StandardPageName } from "@/spec/wizard/standard-page-types";
import { standardPageOf } from "@/spec/wizard/standard-pages";
import { useDocumentText } from "../languages/use-document-text";
import type { ListRow } from "../wizard/drawing/check-list";
import { ComponentsBody, FolderBody, StartMenuBody, TasksBody } from "../wizard/drawing/choice-pages";
import { listRows, taskListRows } from "../wizard/drawing/list-rows";
import { useLook, type WizardLook } from "../wizard/drawing/look";
import {
  FinishedBody,
  InfoBody,
  LicenseBody,
  ReadyBody,
  type SummaryPart,
  WelcomeBody,
} from "../wizard/drawing/text-pages";
import { type PageContent, spaceFor, tickedLines } from "../wizard/scene/page-content";

function componentList({ components, trial }: Run, look: WizardLook): ListRow[] {
  return listRows(componentRows(components, trial.context), look, (text) => expandIn(trial, text));
}

function taskList({ tasks, trial }: Run, look: WizardLook): ListRow[] {
  return taskListRows(rowsOf(tasks), look, (text) => expandIn(trial, text));
}

function programList({ trial, flipped }: Run): ListRow[] {
  return trial.context.spec.run
    .map((entry) => withFallbacks(runStep, entry, trial.context))
    .filter(
      (step) =>
        step.moment === "finish" && step.offer !== "none" && runsIn(step, "watched") && holds(gateOf(step), trial),
    )
    .map(({ id, label, offer, ticked }) => {
      const enabled = offer === "box";
      return {
        id,
        label: expandIn(trial, label),
        level: 0,
        shape: "check",
        enabled,
        ticked: !enabled || ticked !== flipped.has(id),
      };
    });
}

function summaryOf(run: Run, look: WizardLook): SummaryPart[] {
  const { trial, components } = run;
  const { spec } = trial.context;
  const shown = new Set(shownPages(trial).map(({ id }) => id));
  const type = spec.components.length > 0 ? setupTypesOf(spec).find(({ id }) => id === components.type) : undefined;
  return [
    { message: "ReadyMemoDir", lines: shown.has("folder") ? [expandIn(trial, "{app}")] : [] },
    { message: "ReadyMemoType", lines: type ? [expandIn(trial, type.label)] : [] },
    { message: "ReadyMemoComponents", lines: tickedLines(componentList(run, look)) },
    { message: "ReadyMemoGroup", lines: shown.has("startMenu") ? [expandIn(trial, "{groupname}")] : [] },
    { message: "ReadyMemoTasks", lines: tickedLines(taskList(run, look)) },
  ];
}

/** `content` has what does not change in a run. */
type Props = { name: StandardPageName; run: Run; content: PageContent; move(move: Move): void };

/** The body of a standard page, alive. */
export function TrialBody({ name, run, content, move }: Props): ReactNode {
  const look = useLook();
  const { trial, components } = run;
  const text = useDocumentText(standardPageOf(trial.context.spec, name).document);
  switch (name) {
    case "welcome":
      return <WelcomeBody />;
    case "license":
      return (
        <LicenseBody
          scrolls
          text={text}
          accepted={run.accepted}
          onChange={(value) => move({ type: "accept", value })}
        />
      );
    case "infoBefore":
    case "infoAfter":
      return <InfoBody scrolls when={name === "infoBefore" ? "Before" : "After"} text={text} />;
    case "folder":
      return (
        <FolderBody
          {...content.folder}
          value={expandIn(trial, "{app}")}
          onChange={(value) => move({ type: "folder", value })}
        />
      );
    case "components": {
      const { types, rows, info } = content.components;
      return (
        <ComponentsBody
          info={info}
          rows={rows.length > 0 ? componentList(run, look) : []}
          bytes={spaceFor(components.ticked, trial.context)}
          types={types && { ...types, value: components.type, onChange: (id) => move({ type: "setupType", id }) }}
          onChange={(id) => move({ type: "component", id })}
        />
      );
    }
    case "startMenu":
      return (
        <StartMenuBody value={expandIn(trial, "{groupname}")} onChange={(value) => move({ type: "group", value })} />
      );
    case "tasks":
      return <TasksBody rows={taskList(run, look)} onChange={(id) => move({ type: "task", id })} />;
    case "ready":
      return <ReadyBody scrolls summary={summaryOf(run, look)} />;
    case "installing":
      return null;
    case "finished":
      return (
        <FinishedBody
          {...content.finished}
          text={outcomeText(trial)}
          rows={programList(run)}
          onChange={(id) => move({ type: "program", id })}
        />
      );
  }
}
