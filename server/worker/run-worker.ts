import { EventEmitter, once } from "node:events";
import { type JobHelpers, Logger, run, type WorkerEvents, type WorkerPool } from "graphile-worker";
import { z } from "zod";
import { getDb } from "../db";
import { logger, withLogFields } from "../logger";
import { BUILD_TASK, moveUp, WARM_UP_TASK } from "../services/builds/queue";
import { CLEAN_UP_TASK, cleanUp } from "../services/operating/clean-up";
import { getSettings } from "../settings";
import type { BuildLimits } from "./build-process";
import { claimBuild } from "./claim-build";
import { startHeartbeat } from "./heartbeat";
import { persist } from "./persist";
import { runBuild, type WorkerContext } from "./run-build";
import { keepSpareProcess } from "./spawn-child";
import { warmUp } from "./warm-up";

/** Two, so that a long build does not hold up a short one. For more, run more workers. */
const BUILDS_AT_ONCE = 2;

const buildJob = z.object({ buildId: z.guid() });
const warmUpJob = z.object({ projectId: z.guid() });

/** `broken` resolves if the queue gives up on this worker. */
export type Worker = { stop(): Promise<void>; broken: Promise<unknown> };

/** Runs queued builds until `stop`, which hands those in progress back to the queue. */
export async function runWorker(limits: BuildLimits = getSettings().limits): Promise<Worker> {
  const db = getDb();
  const stopping = new AbortController();
  const context = { db, limits, stopping: stopping.signal };
  const runningJobs = new Set<string>();
  const events = new EventEmitter();
  const poolCreated = once(events, "pool:create") as Promise<[{ workerPool: WorkerPool }]>;
  const runner = await run({
    connectionString: getSettings().databaseUrl,
    concurrency: BUILDS_AT_ONCE,
    noHandleSignals: true,
    parsedCronItems: [],
    // With these the queue tries again to record the end of a job, where it would otherwise end the process.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    events: events as WorkerEvents,
    logger: new Logger(() => logQueueTrouble),
    taskList: {
      [BUILD_TASK]: async (payload: unknown, { job }: JobHelpers): Promise<void> => {
        const { buildId } = buildJob.parse(payload);
        runningJobs.add(job.id);
        await withLogFields({ buildId }, () => takeBuild(context, buildId, job.attempts)).finally(() =>
          runningJobs.delete(job.id),
        );
      },
      [CLEAN_UP_TASK]: (): Promise<void> => cleanUp(db, stopping.signal),
      [WARM_UP_TASK]: (payload: unknown): Promise<void> => warmUp(context, warmUpJob.parse(payload).projectId),
    },
  });
  const releaseSpare = keepSpareProcess(limits);
  const [{ workerPool }] = await poolCreated;
  const heartbeat = await startHeartbeat(db, workerPool.id, runningJobs);
  return {
    broken: once(events, "pool:fatalError").then(([{ error }]) => error),
    async stop(): Promise<void> {
      const stopped = runner.stop(); // First, or this worker would take the jobs that it hands back.
      stopping.abort();
      releaseSpare();
      await stopped;
      await heartbeat.stop();
    },
  };
}

async function takeBuild(context: WorkerContext, buildId: string, tries: number): Promise<void> {
  const { db, stopping } = context;
  const build = await persist(stopping, () => claimBuild(db, buildId, tries));
  if (build) {
    logger.info({ projectId: build.projectId, attempt: build.attempt }, "Build started");
    await runBuild(context, build);
  }
  await persist(stopping, async () => {
    const ended = await db.build.findUnique({
      where: { id: buildId },
      select: { status: true, project: { select: { workspaceId: true } } },
    });
    logger.info({ status: ended?.status }, "Build left the worker");
    if (ended) await moveUp(db, ended.project.workspaceId);
  });
}

function logQueueTrouble(level: string, message: string): void {
  if (level === "error") logger.error(message);
  if (level === "warning") logger.warn(message);
}
