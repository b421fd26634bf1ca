import type { ComponentProps } from "react";
import { type Context, withFallbacks } from "@/spec/kinds/kind";
import { runStep } from "@/spec/kinds/run-step";
import { standardPage } from "@/spec/kinds/standard-page";
import { boxesOf } from "@/spec/options/boxes";
import { NO_CHOICE, rowsOf } from "@/spec/options/choice";
import { choiceOfType, componentRows } from "@/spec/options/component-choice";
import { setupTypesOf } from "@/spec/options/setup-types";
import { componentSizes, sizeOfChoice } from "@/spec/options/sizes";
import { freshList } from "@/spec/options/task-choice";
import { describesComponents } from "@/spec/wizard/emit-component-info";
import { COMPONENT_HINT } from "@/spec/wizard/emit-wizard";
import { isSwitchedOn, standardPageOf } from "@/spec/wizard/standard-pages";
import type { ListRow } from "../drawing/check-list";
import type { ComponentsInput } from "../drawing/choice-pages";
import { listRows, taskListRows } from "../drawing/list-rows";
import type { FinishedBody, SummaryPart } from "../drawing/text-pages";
import type { Scene } from "./use-scene";

/** What the standard pages hold before anything is clicked. Rows are there whatever their conditions. */
export type PageContent = {
  folder: { value: string; bytes: number };
  components: ComponentsInput;
  startMenu: { value: string };
  tasks: { rows: ListRow[] };
  ready: { summary: SummaryPart[] };
  installing: { file: string; progress: number };
  finished: ComponentProps<typeof FinishedBody>;
};

type Source = Pick<Scene, "context" | "look" | "resolve" | "pictureOf">;

/** The engine's size, near enough: the uninstaller is a copy of it. */
const UNINSTALLER_BYTES = 3_519_000;

export function spaceFor(ticked: ReadonlySet<string>, context: Context): number {
  const uninstaller = context.spec.install.uninstaller ? UNINSTALLER_BYTES : 0;
  return sizeOfChoice(ticked, componentSizes(context, { conditional: false })) + uninstaller;
}

function componentsOf({ context, look, resolve, pictureOf }: Source): ComponentsInput {
  const { spec } = context;
  const types = setupTypesOf(spec);
  const choice = choiceOfType(types[0]?.id ?? "", context);
  const locked = new Set(spec.components.flatMap(({ id, fixed }) => (fixed ? id : [])));
  const canPick = types.some(({ custom }) => custom);
  const options = types.map(({ id, label }) => ({ value: id, label: resolve(label) }));
  const described = spec.components.map(({ id, description, picture }) => [
    id,
    { text: resolve(description), picture: pictureOf(picture) },
  ]);
  const hint = resolve(standardPageOf(spec, "components").hint) || COMPONENT_HINT.textIn(spec, look.language);
  return {
    rows: canPick ? listRows(componentRows({ ...choice, locked }, context), look, resolve) : [],
    types: canPick && types.length === 1 ? undefined : { value: choice.type, options },
    bytes: spaceFor(choice.ticked, context),
    info: describesComponents(spec) ? { hint, of: Object.fromEntries(described) } : undefined,
  };
}

function tasksOf({ context, look, resolve }: Source): ListRow[] {
  const shown = boxesOf("tasks", context);
  const locked = new Set(shown.flatMap(({ id, fixed }) => (fixed ? id : [])));
  return taskListRows(rowsOf({ ...NO_CHOICE, shown, ticked: freshList(shown).ticked, locked }), look, resolve);
}

function programsOf({ context, resolve }: Source): ListRow[] {
  return context.spec.run.flatMap((entry): ListRow[] => {
    const step = withFallbacks(runStep, entry, context);
    const isOffered = [...runStep.emit(step, context)].some(
      (statement) => statement.section === "Run" && String(statement.values.Flags).includes("postinstall"),
    );
    return isOffered
      ? [{ id: step.id, label: resolve(step.label), level: 0, shape: "check", ticked: step.ticked, enabled: true }]
      : [];
  });
}

/** The ticked rows, indented as in the summary, each run under its heading. */
export function tickedLines(rows: readonly ListRow[]): string[] {
  return rows.flatMap((row, index) => {
    if (row.shape === "heading" || !row.ticked) return [];
    const at = rows.findLastIndex(({ shape }, before) => before < index && shape === "heading");
    const heading = rows[at]?.label;
    const isFirst = !rows.slice(at + 1, index).some(({ ticked }) => ticked);
    return [...(heading && isFirst ? [heading] : []), "   ".repeat(row.level + (heading ? 1 : 0)) + row.label];
  });
}

export function pageContent(source: Source): PageContent {
  const { context, look, resolve } = source;
  const { spec } = context;
  const [components, tasks, folder] = [componentsOf(source), tasksOf(source), resolve("{app}")];
  const group = resolve(withFallbacks(standardPage, standardPageOf(spec, "startMenu"), context).group);
  const type = components.types?.options[0]?.label ?? look.message("CustomInstallation");
  const hasShortcuts = spec.shortcuts.length > 0;
  const summary = [
    { message: "ReadyMemoDir", lines: isSwitchedOn(spec, "folder") ? [folder] : [] },
    { message: "ReadyMemoType", lines: spec.components.length > 0 ? [type] : [] },
    { message: "ReadyMemoComponents", lines: tickedLines(components.rows) },
    { message: "ReadyMemoGroup", lines: hasShortcuts && isSwitchedOn(spec, "startMenu") ? [group] : [] },
    { message: "ReadyMemoTasks", lines: tickedLines(tasks) },
  ];
  return {
    folder: { value: folder, bytes: spaceFor(new Set(), context) },
    components,
    startMenu: { value: group },
    tasks: { rows: tasks },
    ready: { summary },
    installing: { file: `${folder}\\${spec.product.mainProgram.replaceAll("/", "\\")}`, progress: 0.6 },
    finished: { hasShortcuts, rows: programsOf(source) },
  };
}
