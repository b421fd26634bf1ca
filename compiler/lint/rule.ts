import type { Range } from "../pascal/findings";
import type { Context } from "../sections/context";
import type { Program } from "./program";

export type RuleContext = {
  script: Context;
  program: Program;
  /** Each place is reported once for each code. `replacement` is for the whole range. */
  warn(code: string, range: Range, message: string, replacement?: string): void;
};

/** Looks for one kind of script that compiles and then misbehaves. */
export type Rule = (context: RuleContext) => void;

export const UNINSTALL_EVENTS = [
  "InitializeUninstall",
  "InitializeUninstallProgressForm",
  "CurUninstallStepChanged",
  "UninstallNeedRestart",
  "DeinitializeUninstall",
];
