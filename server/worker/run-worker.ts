import { EventEmitter, once } from "node:events";
import { type JobHelpers, Logger, run, type WorkerEvents, type WorkerPool } from "graphile-worker";
import { z } from "zod";
import { getDb } from "../db";
import { logger } from "../logger";
import { BUILD_TASK, WARM_UP_TASK } from "../services/builds/queue";
import { getSettings } from "../settings";
import type { BuildLimits } from "./build-process";
import { claimBuild } from "./claim-build";
import { startHeartbeat } from "./heartbeat";
import { runBuild } from "./run-build";
import { keepSpareProcess } from "./spawn-child";
import { warmUp } from "./warm-up";

/** Two, so that a long build does not hold up a short one. For more, run more workers. */
const BUILDS_AT_ONCE = 2;

const buildJob = z.object({ buildId: z.guid() });
const warmUpJob = z.object({ projectId: z.guid() });

/** Runs queued builds until `stop`, which hands those in progress back to the queue. */
export async function runWorker(limits: BuildLimits = getSettings().limits): Promise<{ stop(): Promise<void> }> {
  const db = getDb();
  const stopping = new AbortController();
  const events = new EventEmitter();
  const poolCreated = once(events, "pool:create") as Promise<[{ workerPool: WorkerPool }]>;
  const runner = await run({
    connectionString: getSettings().databaseUrl,
    concurrency: BUILDS_AT_ONCE,
    noHandleSignals: true,
    parsedCronItems: [],
    events: events as WorkerEvents,
    logger: new Logger(() => logQueueTrouble),
    taskList: {
      [BUILD_TASK]: async (payload: unknown, { job }: JobHelpers): Promise<void> => {
        const build = await claimBuild(db, buildJob.parse(payload).buildId, job.attempts);
        if (build) await runBuild({ db, limits, stopping: stopping.signal }, build);
      },
      [WARM_UP_TASK]: (payload: unknown): Promise<void> =>
        warmUp({ db, limits, stopping: stopping.signal }, warmUpJob.parse(payload).projectId),
    },
  });
  const releaseSpare = keepSpareProcess(limits);
  const [{ workerPool }] = await poolCreated;
  const heartbeat = await startHeartbeat(db, workerPool.id);
  return {
    async stop(): Promise<void> {
      const stopped = runner.stop(); // First, or this worker would take the jobs that it hands back.
      stopping.abort();
      releaseSpare();
      await stopped;
      await heartbeat.stop();
    },
  };
}

function logQueueTrouble(level: string, message: string): void {
  if (level === "error") logger.error(message);
  if (level === "warning") logger.warn(message);
}
