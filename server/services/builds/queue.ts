import type { Transaction } from "../../db";

export const BUILD_TASK = "build";

/** The build's id is the job's key, so a build never has two jobs waiting. */
export async function queueBuildJob(tx: Transaction, buildId: string): Promise<void> {
  const payload = JSON.stringify({ buildId });
  await tx.$executeRaw`select graphile_worker.add_job(${BUILD_TASK}, ${payload}::json, job_key => ${buildId})`;
}
