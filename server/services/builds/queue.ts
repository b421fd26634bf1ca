import type { Transaction } from "../../db";

export const BUILD_TASK = "build";

/** The build's id is the job's key, so a build never has two jobs waiting. */
export async function queueBuildJob(tx: Transaction, buildId: string): Promise<void> {
  const payload = JSON.stringify({ buildId });
  await tx.$executeRaw`select graphile_worker.add_job(${BUILD_TASK}, ${payload}::json, job_key => ${buildId})`;
}

export const WARM_UP_TASK = "warm-up";

/** Less than this is compressed before anyone could notice. */
const WARM_UP_FROM_BYTES = 2 ** 21;

/** Has a worker compress a project's new files, once no build waits. */
export async function queueWarmUp(tx: Transaction, projectId: string, payloadBytes: number): Promise<void> {
  if (payloadBytes < WARM_UP_FROM_BYTES) return;
  const payload = JSON.stringify({ projectId });
  await tx.$executeRaw`
    select graphile_worker.add_job(${WARM_UP_TASK}, ${payload}::json,
      job_key => ${`${WARM_UP_TASK} ${projectId}`}, priority => 1000, max_attempts => 1)`;
}
