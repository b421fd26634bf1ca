import { type Condition, testsOf } from "../../conditions/condition";
import { gateOf } from "../../conditions/field";
import { operandCode } from "../../conditions/operand";
import type { Statement } from "../../emit/statement";
import { shortcutName } from "../../entries/check-shortcut";
import { shortcutFolder } from "../../entries/shortcut-places";
import { besideName } from "../../files/beside-setup";
import { filePlan, placeOf, type Share } from "../../files/file-plan";
import { upFrom } from "../../files/payload-tree";
import type { Context } from "../../kinds/kind";
import { type Code, pascal } from "../../pascal/code";
import type { ScriptFields } from "../../written/script-fields";
import type { Gated } from "../define-recipe";
import { inPhase } from "../phase";
import { filesCode, onlyIf, staysInstalled } from "./share-code";

// Setup learns what it wrote from the engine's log. This lists what belongs to the version and may be missing there.

type Gate = ScriptFields & { component: string; condition: Condition | null };

// The last two are added to a recipe's condition, and hold whenever anything is removed.
const CHOICES = ["component", "task", "setupType", "portable", "selfExtracting"];

function asksOnlyForChoices(condition: Condition | null): boolean {
  return !condition || testsOf(condition).every(({ type }) => CHOICES.includes(type));
}

/** Whether being left out means that people unticked it. Any other reason, such as "first install only", keeps it. */
function isByChoice({ condition, moreParameters, moreFlags }: Gate): boolean {
  return moreParameters.length === 0 && moreFlags.trim() === "" && asksOnlyForChoices(condition);
}

function* sparedFiles(share: Share, context: Context): Generator<Code> {
  const { rule, source, destination } = share;
  if (!source) {
    // Only the PC knows these files.
    const name = operandCode(rule.origin === "beside" ? besideName(rule) : "*");
    const pattern = rule.subfolders ? pascal`'*' + ${name}` : name;
    yield pascal`SsDropped_SpareMatching(${operandCode(destination)}, ${pattern});`;
    return;
  }
  const spare = pascal`SsDropped_Spare(${filesCode(share)});`;
  if (rule.keep || rule.overwrite === "never" || rule.overwrite === "ask") yield spare;
  else if (!isByChoice(rule)) yield onlyIf(gateOf({ component: rule.component, condition: null }), spare, context);
  else if (rule.overwrite !== "always") yield onlyIf(gateOf(rule), spare, context);
}

function wantedFolders(context: Context): string[] {
  const plan = filePlan(context);
  const empty = context.payload.emptyFolders.flatMap((path) => plan.tree.find(path) ?? []);
  return [
    ...context.spec.folders.map(({ path }) => path),
    ...empty.flatMap((node) =>
      upFrom(node).flatMap((above) => plan.sharesAt(above).map((share) => placeOf(share, node))),
    ),
  ];
}

export function* sparedCode(context: Context): Generator<Code> {
  const { spec } = context;
  for (const share of filePlan(context).shares.filter(staysInstalled)) yield* sparedFiles(share, context);
  for (const folder of wantedFolders(context)) yield pascal`SsDropped_Spare(${operandCode(folder)}, ['']);`;
  for (const item of spec.shortcuts) {
    if (isByChoice(item) && !item.keepOnUninstall) continue;
    const pattern = pascal`${operandCode(shortcutName(item, spec))} + '.???'`;
    const spare = pascal`SsDropped_SpareMatching(${operandCode(shortcutFolder(item, spec))}, ${pattern});`;
    yield onlyIf(gateOf({ component: item.component, condition: null }), spare, context);
  }
}

/**
 * For a recipe that installs files of its own: those of an earlier run stay, unless people have unticked it. `folder` is
 * a template. With `isRenewed`, they stay only where that does not hold.
 */
export function* spareOwnFiles(
  item: Gated,
  context: Context,
  { folder, pattern, isRenewed }: { folder: string; pattern: string; isRenewed?: Code },
): Generator<Statement<never>> {
  if (!context.spec.recipes.some(({ type }) => type === "removeDropped")) return;
  const spare = pascal`SsDropped_SpareMatching(${operandCode(folder)}, ${pattern});`;
  const ticked = asksOnlyForChoices(item.condition) ? item : { ...item, condition: null };
  yield inPhase("configure", ticked, context, isRenewed ? pascal`if not ${isRenewed} then ${spare}` : spare);
}
