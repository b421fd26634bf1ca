import { writeFile } from "node:fs/promises";
import { getPriority, setPriority } from "node:os";
import pRetry from "p-retry";

/** Lowers a build process's share of the processor. Threads and encoders that it starts later inherit that. */
export function giveWay(niceness: number): void {
  const lowered = Math.max(getPriority(), niceness);
  setPriority(lowered);
  // Linux may share the processor between sessions first, and this process has its own. It lets ordinary users change
  // a session's share ten times a second, over the whole machine. Elsewhere there is no such file.
  pRetry(() => writeFile("/proc/self/autogroup", String(lowered), { flag: "r+" }), {
    shouldRetry: (error: NodeJS.ErrnoException): boolean => error.code === "EAGAIN",
    minTimeout: 100,
    randomize: true,
  }).catch(() => {});
}
