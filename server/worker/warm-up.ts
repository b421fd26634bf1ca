import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Db } from "../db";
import { logger } from "../logger";
import { UNFINISHED } from "../services/builds/change-build";
import { loadBuildInput } from "./build-input";
import { runConfined } from "./build-process";
import { trimCaches } from "./cache";
import type { WorkerContext } from "./run-build";

const LOOK_MS = 250;

/** Whether the files have been replaced, their own build has begun, or any build waits for a worker. */
async function mustYield(db: Db, projectId: string, manifestId: string | null): Promise<boolean> {
  const waiting = { status: "queued", createdAt: { lt: new Date(Date.now() - LOOK_MS) } } as const;
  const builds = await db.build.count({ where: { OR: [waiting, { projectId, status: UNFINISHED }] } });
  return builds > 0 || (await db.project.count({ where: { id: projectId, manifestId, deletedAt: null } })) === 0;
}

/** Builds a project only to fill the cache, at the lowest priority. What it has compressed when it stops is kept. */
export async function warmUp({ db, limits, stopping }: WorkerContext, projectId: string): Promise<void> {
  const project = await db.project.findUnique({ where: { id: projectId } });
  if (!project || (await mustYield(db, projectId, project.manifestId))) return;
  const over = new AbortController();
  const signal = AbortSignal.any([stopping, over.signal]);
  const watching = (async (): Promise<void> => {
    while (await sleep(LOOK_MS, true, { signal }).catch(() => false)) {
      if (await mustYield(db, projectId, project.manifestId).catch(() => true)) over.abort();
    }
  })();
  const scratchDir = await mkdtemp(path.join(tmpdir(), "setupsmith-warm-up-"));
  try {
    const pinned = { ...project, projectId, project, configuration: "" };
    const input = await loadBuildInput(db, pinned, path.join(scratchDir, "setup.exe"));
    await runConfined("build", { input: { ...input, warmOnly: true }, scratchDir, limits, signal });
  } catch (error) {
    // The build itself will tell the author.
    if (!signal.aborted) logger.warn({ err: error, projectId }, "Could not compress ahead of the build");
  } finally {
    over.abort();
    await Promise.all([watching, rm(scratchDir, { recursive: true, force: true }), trimCaches()]);
  }
}
