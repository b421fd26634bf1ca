import type { Statement } from "../../emit/statement";
import { toggle, type ValuesOf } from "../../kinds/fields";
import { type Context, error, type Finding } from "../../kinds/kind";
import { type Code, pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { isVersion } from "../../text/compare-versions";
import type { RecipeItem } from "../define-recipe";
import { indented, inPhase } from "../phase";
import { DOWNLOAD_NOTE, fetchCode } from "./download-fields";
import { bundle, checkIsThereEarly, unlessSkipped } from "./origin";
import { checkProgram, PROGRAM_FIELDS, PROGRAM_NOTES, runCode, unusedByProgram } from "./program";

const group = "How it runs";

const { ifFails, notStartedMessage, failedMessage, ...running } = PROGRAM_FIELDS;

export const PREREQUISITE_FIELDS = {
  ...running,
  needsAdmin: { ...running.needsAdmin, initial: true },
  restartFirst: toggle({ label: "If it asks for a restart, stop until that is done", group }, false),
  lookAgain: toggle({ label: "Fail if it is still missing afterwards", group }, false),
  ifFails,
  notStartedMessage,
  failedMessage,
};

/** 1638 says that a newer version is there. */
export const SUCCESS_CODES = "0, 1638";

export const PREREQUISITE_NOTES = [
  "Setup fetches and runs its installer only if it is missing, from the temporary folder and before your files. " +
    "Uninstalling leaves it, as other programs may use it.",
  "Exit code 1638, for a newer version, counts as success. After 3010 or 1641 the last page offers a restart, unless " +
    "Setup has `/NORESTART`; if you chose to stop until then, it ends with exit code 8. A failure gives exit code 7.",
  DOWNLOAD_NOTE,
  ...PROGRAM_NOTES,
];

export type Prerequisite = RecipeItem<typeof PREREQUISITE_FIELDS>;

export function unusedByPrerequisite(item: Prerequisite): (keyof typeof PREREQUISITE_FIELDS)[] {
  return [...unusedByProgram(item), ...(item.ifFails === "continue" ? ["lookAgain" as const] : [])];
}

export function* checkPrerequisite(
  item: Prerequisite,
  context: Context,
): Generator<Finding<ValuesOf<typeof PREREQUISITE_FIELDS>>> {
  yield* checkProgram(item, context);
  yield* checkIsThereEarly(item);
}

export function* checkMinimum({ minimum }: { minimum: string }): Generator<Finding<{ minimum: string }>> {
  if (minimum === "" || isVersion(minimum)) return;
  yield error("minimum", "invalid-version", `"${minimum}" is no version. Use numbers with dots between them.`);
}

/** `name` is a template, and `isFound` a Boolean. */
export function* prerequisiteSteps(
  item: Prerequisite,
  context: Context,
  name: string,
  isFound: Code,
): Generator<Statement<"bundledFile">> {
  yield* bundle(item);
  if (item.origin === "download") {
    yield inPhase("fetch", item, context, pascal`if not ${isFound} then\n  ${indented(fetchCode(item, name))}`);
  }
  const [shown, run] = [templateCode(name), runCode(item, name, { restartFirst: item.restartFirst })];
  const looksAgain = item.lookAgain && item.ifFails === "stop";
  const step = looksAgain ? pascal`if ${run} then\n  SsPrerequisite_Confirm(${shown}, ${isFound});` : pascal`${run};`;
  const install = indented(unlessSkipped(item, step));
  yield inPhase(
    "prerequisites",
    item,
    context,
    pascal`if SsPrerequisite_IsMissing(${shown}, ${isFound}) then\n  ${install}`,
  );
}
