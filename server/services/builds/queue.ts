import type { Transaction } from "../../db";

export const BUILD_TASK = "build";
const LAST_PLACE = 1000;

/**
 * The build's id is the job's key, so a build never has two jobs waiting. The queue takes the lowest priority first,
 * and a job's is the number of its workspace's builds ahead of it. So a backlog holds up only its own workspace.
 */
export async function queueBuildJob(tx: Transaction, buildId: string, delaySeconds = 0): Promise<void> {
  const payload = JSON.stringify({ buildId });
  await tx.$executeRaw`
    select graphile_worker.add_job(${BUILD_TASK}, ${payload}::json, job_key => ${buildId},
      run_at => now() + make_interval(secs => ${delaySeconds}), priority => (
        select least(count(*), ${LAST_PLACE})::int from "Build" own, "Project" project, "Project" neighbour, "Build" other
        where own.id = ${buildId}::uuid and project.id = own."projectId" and neighbour."workspaceId" = project."workspaceId"
          and other."projectId" = neighbour.id and other.id <> own.id
          and (other.status = 'running' or other.status = 'queued' and other."createdAt" <= own."createdAt")))`;
}

/** After one of a workspace's builds has ended, its others move up, each behind those that already wait in that place. */
export async function moveUp(db: Transaction, workspaceId: string): Promise<void> {
  await db.$executeRaw`
    with places as (
      select build.id::text as key, status,
        least(row_number() over (order by status desc, build."createdAt") - 1, ${LAST_PLACE})::int as place
      from "Build" build join "Project" project on project.id = "projectId"
      where "workspaceId" = ${workspaceId}::uuid and status in ('queued', 'running'))
    select count(*) from places join graphile_worker.jobs job using (key),
      graphile_worker.reschedule_jobs(array[job.id], run_at => greatest(job.run_at, now()), priority => place)
    where status = 'queued' and job.locked_at is null and job.priority <> place`;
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
      job_key => ${`${WARM_UP_TASK} ${projectId}`}, priority => ${LAST_PLACE + 1}::int, max_attempts => 1)`;
}
