import { namesForCode } from "../code/code-names";
import { type Condition, negated } from "../conditions/condition";
import { conditionCode } from "../conditions/condition-code";
import { gateOf } from "../conditions/field";
import type { Statement } from "../emit/statement";
import type { Context } from "../kinds/kind";
import { type OwnMessage, ownMessage } from "../languages/own-message";
import { type Code, identifier, pascal } from "../pascal/code";
import type { Spec } from "../schema";
import { holdsValue } from "./control-types";
import { describesComponents, nameAtRow } from "./emit-component-info";
import { COMPONENT_INFO, contentBottom, STEP_LIST } from "./geometry";
import { pageCode } from "./page-code";
import { taskGates, wizardPages } from "./pages";
import { livePages, placementsOf } from "./placement";
import { STANDARD_PAGE_TYPES, type StandardPageName } from "./standard-page-types";
import { standardPageOf } from "./standard-pages";

type Statements = Generator<Statement<never>>;

/** The engine has no short name for its first and last page. */
export const STEP_NAMES: Partial<Record<StandardPageName, OwnMessage>> = {
  welcome: ownMessage("StepWelcome", "Welcome"),
  finished: ownMessage("StepFinished", "Finish"),
};

export const COMPONENT_HINT = ownMessage("ComponentHint", "Point at a component to read about it.");

function hook(into: string, code: Code): Statement<never> {
  return { section: "Code", into, code };
}

/** When the Tasks page has something to offer. Null is always. */
export function anyTaskOffered(spec: Spec): Condition | null {
  const gates = taskGates(spec).map(gateOf);
  return gates.every((gate) => gate !== null) ? { type: "any", not: false, of: gates } : null;
}

function* absences(context: Context): Statements {
  const { spec } = context;
  const tasks = anyTaskOffered(spec);
  const reasons: Partial<Record<string, Code | null>> = {
    folder: standardPageOf(spec, "folder").onUpgrade ? null : pascal`WizardForm.PrevAppDir <> ''`,
    components: pascal`WizardForm.ComponentsList.Items.Count = 0`,
    tasks: tasks && conditionCode(negated(tasks), context),
  };
  for (const { id, standard } of livePages(spec)) {
    const reason = standard && reasons[standard];
    if (reason) yield hook("SsPage_IsAbsent", pascal`if PageID = ${pageCode(spec, id)} then Result := ${reason};`);
  }
}

function* room(spec: Spec): Statements {
  for (const { id, standard } of livePages(spec)) {
    const bottom = contentBottom(spec, id);
    if (!standard || bottom === undefined) continue;
    const { shrinks = "", rises = [] } = STANDARD_PAGE_TYPES[standard];
    const member = (name: string): Code => pascal`WizardForm.${identifier(name)}`;
    const call = pascal`SsPage_MakeRoom(${bottom}, ${member(shrinks)}, ${rises.map(member)});`;
    yield hook("SsPage_Enter", pascal`if PageID = ${pageCode(spec, id)} then\n  ${call}`);
  }
}

function* componentInfo(context: Context): Statements {
  const { width, gap, pictureHeight } = COMPONENT_INFO;
  const open = pascal`SsComponentInfo_Open(${width}, ${gap}, ${pictureHeight});`;
  yield hook("SsPage_Enter", pascal`if PageID = wpSelectComponents then ${open}`);
  yield hook("SsComponentInfo_NameAt", nameAtRow(context.spec));
  if (standardPageOf(context.spec, "components").hint) return;
  yield COMPONENT_HINT.declaration(context);
  yield hook("SsComponentInfo_Hint", pascal`Result := ${COMPONENT_HINT.code()};`);
}

function* stepList(context: Context): Statements {
  const { spec } = context;
  const { width, margin, top, rowHeight } = STEP_LIST;
  const pages = livePages(spec);
  yield hook("SsPage_Enter", pascal`SsStepList_Open(${width}, ${margin}, ${top}, ${rowHeight});`);
  yield hook("SsPage_Refresh", pascal`SsStepList_Refresh(${pages.map(({ id }) => pageCode(spec, id))});`);
  for (const { id, standard } of pages) {
    if (!standard) continue;
    const own = STEP_NAMES[standard];
    if (own) yield own.declaration(context);
    const name = own?.code() ?? pascal`SetupMessage(${identifier(`msg${STANDARD_PAGE_TYPES[standard].message}`)})`;
    yield hook("SsStepList_Name", pascal`if PageID = ${pageCode(spec, id)} then Result := ${name};`);
  }
}

/** Without a Ready page as the last before the installation, another page's button must say Install. */
function installButton(spec: Spec): Statement<never>[] {
  if (spec.product.asWritten && spec.pages.length === 0) return [];
  const pages = livePages(spec).filter(({ afterInstall }) => !afterInstall);
  const last = pages.at(-1);
  if (!last || (last.standard === "ready" && !last.condition)) return [];
  return [hook("SsPage_Refresh", pascal`SsPage_MarkLast(${pages.map(({ id }) => pageCode(spec, id))});`)];
}

/** The code that all pages and controls share. A wizard of standard pages alone has none. */
export function* wizardCode(context: Context): Statements {
  const { spec } = context;
  const placed = [...placementsOf(spec).values()];
  const hasFields = placed.some(({ control }) => holdsValue(control.type));
  const button = installButton(spec);
  const listed = ["folder", "components", "startMenu", "tasks"];

  // No directive switches these two off.
  for (const { id, on, lacks } of wizardPages(context)) {
    if (on || lacks || (id !== "components" && id !== "tasks")) continue;
    yield hook("SsPage_IsSkipped", pascal`if PageID = ${pageCode(spec, id)} then Result := True;`);
  }
  if (hasFields || spec.wizard.stepList || button.length > 0) yield* absences(context);
  if (hasFields) yield hook("SsPage_Refresh", pascal`SsField_Refresh(PageID);`);
  if (placed.length > 0) yield hook("SsPage_Refresh", pascal`SsControl_Refresh(PageID);`);
  yield* button;
  if (spec.wizard.stepList) yield* stepList(context);
  yield* room(spec);
  yield* namesForCode(spec);
  if (describesComponents(spec)) yield* componentInfo(context);
  if (placed.length > 0) yield hook("SsPage_Enter", pascal`SsControl_Enter(PageID);`);
  if (spec.wizard.stepList || button.length > 0 || placed.some(({ page }) => listed.includes(page.id))) {
    yield hook("SsPage_Create", pascal`SsWatch_Start;`);
  }
}

/** Whether the window has a layout of ours, which resizing would spoil. */
export function hasFixedLayout(spec: Spec): boolean {
  return spec.wizard.stepList || describesComponents(spec) || placementsOf(spec).size > 0;
}
