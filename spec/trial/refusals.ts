import { customMessageIn } from "../languages/shown-in-trial";
import { expandIn } from "../variables/expand";
import type { Trial } from "./trial";

// The engine's own reasons to refuse, in its own words once those are loaded.

function engineMessage(trial: Trial, name: string, value = ""): string {
  return customMessageIn(trial, name, [value]) ?? name;
}

export function refusalAtStart(trial: Trial): string | undefined {
  const needed = trial.context.spec.product.architecture;
  // Arm runs x64 programs from Windows 11 on.
  const emulates = needed === "x64" && trial.architecture === "arm64" && trial.windows[2] >= 22000;
  const canRun = needed === "x86" || needed === trial.architecture || emulates;
  return canRun ? undefined : engineMessage(trial, "WindowsVersionNotSupported");
}

export function folderRefusal(trial: Trial): string | undefined {
  const folder = expandIn(trial, "{app}").trim().replaceAll("/", "\\");
  const [root] = /^[a-z]:\\+(?=[^\\])|^\\\\[^\\]+\\+[^\\]/i.exec(folder) ?? [];
  if (!root) return engineMessage(trial, "InvalidPath");
  if (folder.length > 240) return engineMessage(trial, "DirNameTooLong");
  return /[:*?"<>|]/.test(folder.slice(2)) ? engineMessage(trial, "BadDirName32", '/ : * ? " < > |') : undefined;
}
