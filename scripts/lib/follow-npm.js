import { readFileSync } from "node:fs";

const CHECK_INTERVAL_MS = 200;

/**
 * Stops this process when the npm that started it is gone. Whoever kills `npm start` means the server,
 * but a signal gets no further than npm, or than the shell that npm puts in between.
 * @returns {void}
 */
export function stopWithNpm() {
  if (!["start", "dev"].includes(process.env.npm_lifecycle_event ?? "")) return;
  const original = lineage();
  const timer = setInterval(() => {
    if (lineage() === original) return;
    clearInterval(timer);
    process.kill(process.pid, "SIGTERM");
  }, CHECK_INTERVAL_MS).unref();
}

/**
 * The parent's id and, if the parent is a shell, its parent's. An orphan gets a new parent, which changes this.
 * @returns {string}
 */
function lineage() {
  try {
    const shellsParent = /^\d+ \((?:da|ba)?sh\) \S (\d+)/.exec(readFileSync(`/proc/${process.ppid}/stat`, "utf8"))?.[1];
    return `${process.ppid} ${shellsParent}`;
  } catch {
    return String(process.ppid);
  }
}
