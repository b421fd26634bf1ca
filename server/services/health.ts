import { setTimeout as sleep } from "node:timers/promises";
import type { Db } from "../db";
import { getBlobStore } from "../storage";

/** A worker that has not reported for this long counts as dead. */
export const WORKER_SILENCE_SECONDS = 15;
const PROBE_MS = 3000;

export type Health = { ok: boolean; database: boolean; worker: boolean; message: string };
export type Readiness = { ok: boolean; database: boolean; store: boolean; message: string };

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

function answers(probe: Promise<unknown>): Promise<boolean> {
  return Promise.race([
    probe.then(
      () => true,
      () => false,
    ),
    sleep(PROBE_MS, false, { ref: false }),
  ]);
}

/** Whether this process should get requests. It can save edits while no worker runs. */
export async function checkReadiness(db: Db): Promise<Readiness> {
  const [database, store] = await Promise.all([answers(db.$queryRaw`select 1`), answers(getBlobStore().check())]);
  const message = !database ? "The database does not answer." : store ? "Ready." : "The file store does not answer.";
  return { ok: database && store, database, store, message };
}

export function probeResponse(state: { ok: boolean }): Response {
  return Response.json(state, { status: state.ok ? 200 : 503, headers: { "Cache-Control": "no-store" } });
}
