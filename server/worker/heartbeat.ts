import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import type { Db } from "../db";
import { logger } from "../logger";
import { queueBuildJob } from "../services/builds/queue";
import { WORKER_SILENCE_SECONDS } from "../services/health";
import { planCleanUp } from "../services/operating/clean-up";
import { giveWayToAuthors } from "./priority";
import { removeAbandonedScratch } from "./scratch";

const BEAT_MS = 2000;

/** Says that this worker is alive, and clears up after those that are not. Resolves after the first beat. */
export async function startHeartbeat(
  db: Db,
  workerId: string,
  runningJobs: ReadonlySet<string>,
): Promise<{ stop(): Promise<void> }> {
  const stopping = new AbortController();
  const beat = async (): Promise<void> => {
    try {
      await db.$executeRaw`
        insert into "WorkerHeartbeat" (id, at, host) values (${workerId}, now(), ${`${hostname()}, process ${process.pid}`})
        on conflict (id) do update set at = now()`;
      await freeAbandonedBuilds(db);
      await requeueMislaid(db, workerId, runningJobs);
      await giveWayToAuthors(db);
      await planCleanUp(db);
      await removeAbandonedScratch(db);
    } catch (error) {
      logger.warn({ err: error }, "The worker missed a heartbeat");
    }
  };
  const keepBeating = async (): Promise<void> => {
    while (await sleep(BEAT_MS, true, { signal: stopping.signal }).catch(() => false)) await beat();
  };
  await beat();
  const beating = keepBeating();
  return {
    async stop(): Promise<void> {
      stopping.abort();
      await beating;
      await db.workerHeartbeat
        .deleteMany({ where: { id: workerId } })
        .catch((error: unknown) => logger.warn({ err: error }, "The worker could not sign off"));
    },
  };
}

/** The answer that gave this worker a job may have been lost with the connection. Nobody else would take that job. */
async function requeueMislaid(db: Db, workerId: string, runningJobs: ReadonlySet<string>): Promise<void> {
  const locked = await db.$queryRaw<{ id: string; key: string }[]>`
    select job.id::text, key from graphile_worker.jobs job join "Build" build on build.id::text = key
    where locked_by = ${workerId} and locked_at < now() - interval '5 seconds' and status in ('queued', 'running')`;
  for (const { id, key } of locked) if (!runningJobs.has(id)) await queueBuildJob(db, key);
}

/** Left to itself, graphile-worker would keep a dead worker's jobs locked for four hours. */
async function freeAbandonedBuilds(db: Db): Promise<void> {
  // While the database was away nobody could report, so silence counts only from its start.
  await db.$executeRaw`
    delete from "WorkerHeartbeat"
    where greatest(at, pg_postmaster_start_time()) < now() - make_interval(secs => ${WORKER_SILENCE_SECONDS})`;
  // A worker may take its first job a moment before its first beat, hence the age of the lock.
  await db.$executeRaw`
    select graphile_worker.force_unlock_workers(array_agg(locked_by)) from graphile_worker.jobs
    where locked_at < now() - make_interval(secs => ${WORKER_SILENCE_SECONDS})
      and locked_by not in (select id from "WorkerHeartbeat")`;
  // A worker that was taken for dead and comes back deletes the job that its successor is running.
  const jobless = await db.$queryRaw<{ id: string }[]>`
    select id::text from "Build" build where status in ('queued', 'running')
      and not exists (select from graphile_worker.jobs where key = build.id::text)`;
  for (const { id } of jobless) await queueBuildJob(db, id);
}
