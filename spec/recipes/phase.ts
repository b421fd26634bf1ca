import { conditionCode } from "../conditions/condition-code";
import { gateOf } from "../conditions/field";
import type { CodeStatement } from "../emit/statement";
import type { Context } from "../kinds/kind";
import { Code, joinCode, pascal } from "../pascal/code";
import type { Gated } from "./define-recipe";

/** The moments at which recipes act, in order. Within one, they keep the order of their list. See `phase.pas`. */
const HOOKS = {
  /** First of all: Setup may hand over to another run of itself, and then ask who is there. Both fail as `start` does. */
  relaunch: "SsPhase_Relaunch",
  admit: "SsPhase_Admit",
  /** Before the wizard opens. A failure stops Setup, with exit code 1. */
  start: "SsPhase_Start",
  /** After Install is clicked. A failure in these four stops Setup, with exit code 7. */
  fetch: "SsPhase_Fetch",
  prerequisites: "SsPhase_Prerequisites",
  verify: "SsPhase_Verify",
  release: "SsPhase_Release",
  /** Past the last chance to cancel before copying. A failure in these two stops Setup, with exit code 3. */
  save: "SsPhase_Save",
  clear: "SsPhase_Clear",
  /** Once files, shortcuts and the registry are written, before run steps. Failures are reported, with exit code 20. */
  configure: "SsPhase_Configure",
  /** These two come after run steps, unless something has failed. */
  sweep: "SsPhase_Sweep",
  activate: "SsPhase_Activate",
  /** In the uninstaller, once it is confirmed. A failure stops it with nothing removed. */
  beforeUninstall: "SsPhase_BeforeUninstall",
  /** In the uninstaller, whose caller may have gone on by then. */
  afterUninstall: "SsPhase_AfterUninstall",
} as const;

export type Phase = keyof typeof HOOKS;

const CARRIES_ON: readonly Phase[] = ["configure", "sweep", "activate", "afterUninstall"];

export function indented({ text }: Code): Code {
  return new Code(text.replaceAll("\n", "\n  "));
}

/** Runs Pascal statements in a phase. With `item`, only if its component and its condition say so. */
export function inPhase(
  phase: Phase,
  item: Gated | undefined,
  context: Context,
  ...steps: Code[]
): CodeStatement<never> {
  const gate = item && gateOf(item);
  const body = joinCode(steps, "\n");
  const guarded = CARRIES_ON.includes(phase) && pascal`try\n  ${indented(body)}\nexcept\n  SsRecipe_Report;\nend;`;
  const single = guarded || (steps.length > 1 ? pascal`begin\n  ${indented(body)}\nend;` : body);
  const code = gate ? pascal`if ${conditionCode(gate, context)} then\n  ${indented(single)}` : guarded || body;
  return { section: "Code", into: HOOKS[phase], code };
}
