import { isInstalled } from "../installed-files";
import { toTyped } from "../text/template";
import { pathFault } from "../text/windows-path";
import { type Context, error, type Finding, warning } from "./kind";

/** Whether a target is a web address, or a link of another protocol such as `mailto:`. */
export function isAddress(target: string): boolean {
  return /^[a-z][a-z\d+.-]+:[^\s"]+$/i.test(target);
}

/** Checks the `target` field that shortcuts and run steps share. */
export function* checkTarget(target: string, context: Context): Generator<Finding<{ target: string }>> {
  if (target === "") {
    // With no files at all, one problem that says so is enough.
    if (context.payload.files.length === 0) return;
    yield error("target", "missing-target", "Say what to open, or choose a main program under Product.");
    return;
  }
  if (isAddress(target)) return;
  const fault = pathFault(target);
  if (fault) yield error("target", "invalid-path", fault);
  else if (target.startsWith("{app}\\") && !isInstalled(target, context)) {
    yield warning("target", "target-not-installed", `Setup does not install ${toTyped(target)}.`);
  }
}
