// A build process lowers its own priority. But Linux may share the processor between sessions first, and each build
// process leads one. Lowering that share for good would also let any other program starve builds, so it is lowered
// only while many authors are saving.
import type { ChildProcess } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { constants, getPriority } from "node:os";
import pRetry from "p-retry";
import type { Db } from "../db";

/** So many projects were saved within so many seconds. */
const BUSY = { projects: 5, seconds: 10 };

const children = new Set<ChildProcess>();
let niceness = getPriority();

function setShare(child: ChildProcess): void {
  // Ordinary users may change a share ten times a second, over the whole machine. Other systems have no such file.
  const write = async (): Promise<void> => {
    if (children.has(child)) await writeFile(`/proc/${child.pid}/autogroup`, String(niceness), { flag: "r+" });
  };
  const shouldRetry = (error: NodeJS.ErrnoException): boolean => error.code === "EAGAIN";
  pRetry(write, { shouldRetry, minTimeout: 100, randomize: true, unref: true }).catch(() => {});
}

export function manageShare(child: ChildProcess): void {
  children.add(child);
  child.once("close", () => children.delete(child));
  if (niceness > 0) setShare(child);
}

/** Call it every few seconds. */
export async function giveWayToAuthors(db: Db): Promise<void> {
  const where = { updatedAt: { gt: new Date(Date.now() - BUSY.seconds * 1000) } };
  const isBusy = (await db.project.count({ where, take: BUSY.projects })) === BUSY.projects;
  const wanted = isBusy ? constants.priority.PRIORITY_LOW : getPriority();
  if (wanted === niceness) return;
  niceness = wanted;
  for (const child of children) setShare(child);
}
