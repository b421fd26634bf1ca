import { gateFields } from "../conditions/field";
import { canStartDirectly, emitRunStep, usesShell, usualLabel } from "../entries/emit-run-step";
import { installedMainProgram } from "../installed-files";
import { toTyped } from "../text/template";
import { pathFault } from "../text/windows-path";
import { scriptFields, stepFields } from "../written/script-fields";
import { choice, template, text, toggle, type ValuesOf, wording } from "./fields";
import { type EntryKind, error } from "./kind";
import { checkTarget, isAddress } from "./program-target";

const group = "How it runs";

export const runStepFields = {
  target: template({ label: "Opens", help: "A program, a document or a web address." }, "installed-files"),
  arguments: template({ label: "Arguments" }),
  moment: choice({ label: "When" }, [
    { value: "finish", label: "After Finish", help: "Not if Windows must restart." },
    { value: "install", label: "While installing", help: "Once files, shortcuts and settings are in place." },
    { value: "uninstall", label: "At uninstall", help: "Before anything is removed." },
  ]),
  offer: choice({ label: "On the last page" }, [
    { value: "box", label: "A check box" },
    { value: "locked", label: "A locked check box", help: "People see it, but cannot untick it." },
    { value: "none", label: "No check box", help: "It starts without asking." },
  ]),
  label: wording({ label: "Check box text" }, "caption"),
  ticked: toggle({ label: "Ticked at first" }, true),
  status: wording({ label: "Status text", help: "Shown above the progress bar meanwhile." }, "text"),
  ...gateFields(),
  wait: choice({ label: "Wait", group }, [
    { value: "usual", label: "Automatic", help: "Until it ends, but not after Finish or for a web page." },
    { value: "exit", label: "Until it ends" },
    { value: "idle", label: "Until it is ready for input" },
    { value: "no", label: "Do not wait" },
  ]),
  window: choice({ label: "Window", group }, [
    { value: "normal", label: "Normal" },
    { value: "hidden", label: "Hidden", help: "Only for programs that never ask anything." },
    { value: "minimized", label: "Minimised" },
    { value: "maximized", label: "Maximised" },
  ]),
  workingFolder: template({ label: "Start in", help: "The program's own folder if empty.", group }),
  account: choice({ label: "Run as", group }, [
    { value: "usual", label: "Automatic", help: "The original user after Finish, else with Setup's rights." },
    { value: "original", label: "The user who started Setup", help: "Without administrator rights." },
    { value: "setup", label: "With Setup's rights" },
  ]),
  silent: choice({ label: "In a silent install", group }, [
    { value: "usual", label: "Automatic", help: "Skipped after Finish, else run." },
    { value: "run", label: "Run it too" },
    { value: "skip", label: "Skip it" },
    { value: "only", label: "Run it only then" },
  ]),
  start: choice({ label: "Start it", group }, [
    { value: "usual", label: "Automatic", help: "Through the shell after Finish, and for all but programs." },
    { value: "shell", label: "Through the shell", help: "As a double click would." },
    { value: "direct", label: "Directly" },
  ]),
  verb: text({ label: "Shell verb", help: "Such as print or runas. Opens it if empty.", group }),
  skipIfMissing: toggle({ label: "Skip it if the file is missing", group }, false),
  runOnceId: text({ label: "Run-once ID", help: "Makes it run once, however many upgrades there were.", group }),
  ...stepFields(),
  ...scriptFields(),
};

export type RunStep = ValuesOf<typeof runStepFields>;

const UNUSED_AT: Record<RunStep["moment"], (keyof RunStep)[]> = {
  finish: ["status", "runOnceId"],
  install: ["offer", "label", "ticked", "runOnceId"],
  uninstall: ["offer", "label", "ticked", "status", "account", "silent"],
};

export const runStep: EntryKind<RunStep> = {
  label: "Step",
  fields: runStepFields,

  fallbacks: ({ id, asWritten, offer }, context) => ({
    label: asWritten && offer === "box" ? "" : usualLabel(context),
    target: installedMainProgram(context) ?? "",
    runOnceId: asWritten ? "" : id,
  }),

  unused(item) {
    const ofOffer = { box: [], locked: ["ticked"], none: ["ticked", "label"] } as const;
    return [...UNUSED_AT[item.moment], ...ofOffer[item.offer], ...(usesShell(item) ? [] : (["verb"] as const))];
  },

  summary(item) {
    const { moment, offer, target } = item;
    const shown = moment === "finish" && offer !== "none" ? item.label : moment === "install" && item.status;
    const title = toTyped(shown || (target.split("\\").at(-1) ?? "")) || "Nothing chosen";
    return { title, detail: toTyped(`${target} ${item.arguments}`.trim()) };
  },

  *check(item, context) {
    const { id, moment, target } = item;
    yield* checkTarget(target, context);
    const folderFault = item.workingFolder && pathFault(item.workingFolder);
    if (folderFault) yield error("workingFolder", "invalid-path", folderFault);
    if (item.start === "direct" && !canStartDirectly(target) && (isAddress(target) || /\.\w+$/.test(target))) {
      const fix = { title: "Use the shell", values: { start: "usual" as const } };
      yield error("start", "needs-shell", "Only a program can be started directly.", fix);
    }
    const peers = context.spec.run.filter((other) => other.id !== id && other.moment === moment);
    if (
      moment === "uninstall" &&
      peers.some(
        (other) =>
          (other.runOnceId || other.id) === item.runOnceId &&
          JSON.stringify(other.condition) === JSON.stringify(item.condition),
      )
    ) {
      const fix = { title: "Give it its own", values: { runOnceId: "" } };
      yield error("runOnceId", "duplicate-run-id", "Another step has this ID, so only one of them would run.", fix);
    }
    // Setup finds the box to lock by its text.
    const isTwin = ({ offer, label }: RunStep): boolean =>
      offer === "box" && (label || usualLabel(context)) === item.label;
    if (moment === "finish" && item.offer === "locked" && peers.some(isTwin)) {
      yield error("label", "duplicate-step-label", "Another check box has the same text. A locked one needs its own.");
    }
  },

  emit: (item, context) => emitRunStep(item, context),
};
