import type { Db } from "../db";

/** A worker that has not reported for this long counts as dead. */
export const WORKER_SILENCE_SECONDS = 15;

export type Health = { ok: boolean; database: boolean; worker: boolean; message: string };

export async function checkHealth(db: Db): Promise<Health> {
  try {
    const alive = await db.$queryRaw<unknown[]>`
      select id from "WorkerHeartbeat" where at > now() - make_interval(secs => ${WORKER_SILENCE_SECONDS}) limit 1`;
    const worker = alive.length > 0;
    return { ok: worker, database: true, worker, message: worker ? "Ready." : "No build worker is running." };
  } catch {
    return { ok: false, database: false, worker: false, message: "The database does not answer." };
  }
}
