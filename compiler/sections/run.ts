import { RUN, UNINSTALL_RUN, WAIT_FLAGS } from "../engine/entry-sections";
import { OPTIONS, type Row } from "../engine/records";
import { SHOW_COMMANDS } from "../engine/windows";
import { readConditions } from "./conditions";
import type { Context } from "./context";
import { type Entry, lastFlag, optionsOf, readEntries } from "./entry";

export function readRuns(context: Context): void {
  context.tables.run = Array.from(readEntries(context, RUN), (entry) => runRow(context, entry));
  context.tables.uninstallRun = Array.from(readEntries(context, UNINSTALL_RUN), (entry) => {
    if (!entry.values.RunOnceId && context.settings.MissingRunOnceIdsWarning) {
      const message = "Without a RunOnceId, this runs once for every time that the program was installed or updated.";
      context.problems.warning("missing-run-once-id", entry.at("Filename"), message);
    }
    return runRow(context, entry);
  });
}

function runRow(context: Context, entry: Entry<typeof RUN>): Row<"run"> {
  const { problems } = context;
  const { values, flags, at } = entry;
  const [oldFlag, logOutput] = [flags.get("showcheckbox"), flags.get("logoutput")];
  const postinstall = flags.has("postinstall") || oldFlag !== undefined;
  const runasoriginaluser = postinstall && !flags.has("runascurrentuser");
  if (oldFlag) problems.warning("obsolete", oldFlag, "The flag showcheckbox is now called postinstall.", "postinstall");
  if (logOutput && runasoriginaluser) {
    problems.error("missing-flag", logOutput, "Together with postinstall, logoutput needs the flag runascurrentuser.");
  }
  if (values.Verb !== undefined && !flags.has("shellexec")) {
    problems.error("missing-flag", at("Verb"), "The Verb parameter needs the flag shellexec.");
  }
  return {
    filename: values.Filename,
    parameters: values.Parameters ?? "",
    workingDir: values.WorkingDir ?? "",
    runOnceId: values.RunOnceId ?? "",
    statusMsg: values.StatusMsg ?? "",
    verb: values.Verb ?? "",
    description: values.Description ?? "",
    showCommand: SHOW_COMMANDS[lastFlag(flags, ["runhidden", "runminimized", "runmaximized"]) ?? "normal"],
    wait: lastFlag(flags, WAIT_FLAGS) ?? (flags.has("shellexec") ? "nowait" : "waituntilterminated"),
    ...readConditions(context, entry),
    options: optionsOf(OPTIONS.run, flags, { postinstall, runasoriginaluser }),
  };
}
