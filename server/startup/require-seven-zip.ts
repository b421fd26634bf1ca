import { findSevenZip } from "../build/find-seven-zip";
import { errorMessage, StartupError } from "./startup-error";

/** Refuses at the start what would fail every build. */
export function requireSevenZip(): void {
  try {
    findSevenZip();
  } catch (cause) {
    throw new StartupError(errorMessage(cause), { cause });
  }
}
