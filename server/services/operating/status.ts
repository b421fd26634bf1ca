import { requireAdmin, type SignedInContext } from "../../access";
import type { Db } from "../../db";
import { getSettings } from "../../settings";
import { UNFINISHED } from "../builds/change-build";
import { WORKER_SILENCE_SECONDS } from "../health";
import { queueCleanUp } from "./clean-up";

const MAX_ROWS = 25;

export type Totals = {
  queued: number;
  running: number;
  workers: number;
  longestWaitSeconds: number;
  storedBytes: number;
  blobs: number;
  doomedBytes: number;
};

export type ServerStatus = Totals & {
  /** An administrator is no member, so projects stay unnamed. */
  queue: { id: string; status: string; progress: number; owner: string; since: string }[];
  workerList: { id: string; host: string; since: string; jobs: number }[];
  largest: { id: string; owner: string; isOwn: boolean; bytes: number }[];
  store: string;
  accountBytes: number;
  keepBuildDays: number | null;
};

export async function readTotals(db: Db): Promise<Totals> {
  const [totals] = await db.$queryRaw<[Totals]>`
    select * from
      (select count(*) filter (where status = 'queued')::int as queued,
        count(*) filter (where status = 'running')::int as running,
        coalesce(extract(epoch from now() - min("createdAt") filter (where status = 'queued')), 0)::float8
          as "longestWaitSeconds"
       from "Build" where status in ('queued', 'running')) builds,
      (select count(*)::int as workers from "WorkerHeartbeat"
       where at > now() - make_interval(secs => ${WORKER_SILENCE_SECONDS})) workers,
      (select count(*)::int as blobs, coalesce(sum(size), 0)::float8 as "storedBytes",
        coalesce(sum(size) filter (where "doomedAt" is not null), 0)::float8 as "doomedBytes"
       from "Blob" where "erasedAt" is null) blobs`;
  return totals;
}

export async function getServerStatus(ctx: SignedInContext): Promise<ServerStatus> {
  await requireAdmin(ctx);
  const { db } = ctx;
  const { s3, limits, keepBuildDays = null } = getSettings();
  const builds = await db.build.findMany({
    where: { status: UNFINISHED },
    orderBy: [{ status: "desc" }, { createdAt: "asc" }],
    select: { id: true, status: true, progress: true, createdAt: true, startedBy: { select: { email: true } } },
    take: MAX_ROWS,
  });
  const workers = await db.$queryRaw<{ id: string; host: string; startedAt: Date; jobs: number }[]>`
    select id, host, "startedAt", (select count(*)::int from graphile_worker.jobs where locked_by = worker.id) as jobs
    from "WorkerHeartbeat" worker where at > now() - make_interval(secs => ${WORKER_SILENCE_SECONDS}) order by "startedAt"`;
  const largest = await db.$queryRaw<ServerStatus["largest"]>`
    select workspace.id::text, bytes, "ownUserId" is not null as "isOwn", coalesce((
      select email from "Membership" join "User" on "User".id = "userId" where "workspaceId" = workspace.id and role = 'owner'
      order by "Membership"."createdAt" limit 1), '') as owner
    from "Workspace" workspace join (
      select "workspaceId" as id, sum(size)::float8 as bytes from "Blob" where "doomedAt" is null group by 1) used using (id)
    order by bytes desc limit ${MAX_ROWS}`;
  return {
    ...(await readTotals(db)),
    queue: builds.map(({ createdAt, startedBy, ...build }) => ({
      ...build,
      owner: startedBy?.email ?? "",
      since: createdAt.toISOString(),
    })),
    workerList: workers.map(({ startedAt, ...worker }) => ({ ...worker, since: startedAt.toISOString() })),
    largest,
    store: s3 ? `the bucket ${s3.bucket}` : "the data folder",
    accountBytes: limits.accountBytes,
    keepBuildDays,
  };
}

export async function startCleanUp(ctx: SignedInContext): Promise<void> {
  await requireAdmin(ctx);
  await queueCleanUp(ctx.db);
}
