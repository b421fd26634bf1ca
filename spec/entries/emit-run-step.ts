import { gateOf } from "../conditions/field";
import type { Statement } from "../emit/statement";
import type { Context } from "../kinds/kind";
import { isAddress } from "../kinds/program-target";
import type { RunStep } from "../kinds/run-step";
import { pascal } from "../pascal/code";
import { templateCode } from "../pascal/template-code";
import { caption, literal, stockMessage } from "../text/template";
import { holdsSecret } from "../variables/dependencies";
import { ownLine } from "../written/script-fields";
import { flagList } from "./flags";

/** The description of a step that the last page does not show. */
const NO_BOX = "(no check box)";

export function usualLabel({ spec }: Context): string {
  return literal(`Launch ${spec.product.name}`);
}

export function canStartDirectly(target: string): boolean {
  return !isAddress(target) && /(\.(exe|com|bat|cmd)|\})$/i.test(target);
}

/** Through the shell, a program that needs elevation asks for it instead of failing with error 740. */
export function usesShell({ start, moment, target }: RunStep): boolean {
  return start === "usual" ? moment === "finish" || !canStartDirectly(target) : start === "shell";
}

/** What "usual" comes to. Nobody waits for a web page or for what follows Finish. */
export function waitOf({ wait, moment, target }: RunStep): Exclude<RunStep["wait"], "usual"> {
  if (wait !== "usual") return wait;
  return moment === "finish" || isAddress(target) ? "no" : "exit";
}

export function runsIn({ silent, moment }: RunStep, install: "silent" | "watched"): boolean {
  if (install === "watched") return silent !== "only";
  return silent !== "skip" && (silent !== "usual" || moment !== "finish");
}

function flagsOf(item: RunStep, { spec }: Context): string {
  const { moment, window, account } = item;
  const [shell, wait, atFinish] = [usesShell(item), waitOf(item), moment === "finish"];
  const inSetup = moment !== "uninstall";
  return flagList({
    postinstall: atFinish,
    shellexec: shell,
    nowait: wait === "no" && !shell,
    waituntilterminated: wait === "exit" && shell,
    waituntilidle: wait === "idle",
    skipifsilent: inSetup && !runsIn(item, "silent"),
    skipifnotsilent: inSetup && !runsIn(item, "watched"),
    unchecked: atFinish && item.offer === "box" && !item.ticked,
    runhidden: window === "hidden",
    runminimized: window === "minimized",
    runmaximized: window === "maximized",
    runasoriginaluser: moment === "install" && account === "original",
    runascurrentuser: atFinish && account === "setup",
    skipifdoesntexist: item.skipIfMissing && !isAddress(item.target),
    dontlogparameters: holdsSecret(item.arguments, spec),
  });
}

function descriptionOf({ offer, label, asWritten }: RunStep, context: Context): string {
  if (offer === "none") return NO_BOX;
  const isUsual = !asWritten && label === caption(usualLabel(context));
  return isUsual ? stockMessage("LaunchProgram", caption(context.spec.product.name)) : label;
}

export function* emitRunStep(item: RunStep, context: Context): Generator<Statement<keyof RunStep>> {
  const { moment, offer } = item;
  const description = moment === "finish" ? descriptionOf(item, context) : "";
  yield ownLine(item, {
    section: moment === "uninstall" ? "UninstallRun" : "Run",
    when: gateOf(item),
    values: {
      Filename: [item.target, "target"],
      Parameters: [item.arguments, "arguments"],
      WorkingDir: [item.workingFolder, "workingFolder"],
      Verb: [usesShell(item) ? literal(item.verb) : "", "verb"],
      Description: [description, "label"],
      StatusMsg: [moment === "install" ? item.status : "", "status"],
      RunOnceId: [moment === "uninstall" ? literal(item.runOnceId) : "", "runOnceId"],
      Flags: [flagsOf(item, context), "moment"],
    },
  });
  if (moment !== "finish" || offer === "box") return;
  const code = pascal`if Caption = ${templateCode(description)} then Result := True;`;
  yield {
    section: "Code",
    into: offer === "none" ? "SsFinishList_IsHidden" : "SsFinishList_IsLocked",
    code,
    field: "offer",
  };
}
