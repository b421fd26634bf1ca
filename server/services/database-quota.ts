// The quota for what an account keeps in Postgres: designs, their history, lists of files, build logs and templates.
import { formatSize } from "@/spec/payload-limits";
import type { Transaction } from "../db";
import { UserError } from "../errors";
import { getSettings } from "../settings";
import { paidForWith } from "./payer";

/** A design may grow by this much between two checks, so every project counts for at least as much. */
export const DESIGN_STEP_BYTES = 2 ** 18;

/**
 * Sizes are as stored, after compression, which Postgres knows without reading the values. The array makes it take
 * logs by their index: for a join it would scan those of every account.
 */
async function bytesUsed(db: Transaction, workspaceId: string): Promise<number> {
  const [{ bytes }] = await db.$queryRaw<[{ bytes: number }]>`
    with ${paidForWith(workspaceId)},
    projects as (select id, pg_column_size(spec) as size from "Project" where "workspaceId" in (table paid_for)),
    builds as (
      select id, pg_column_size(spec) + pg_column_size(problems) as size
      from "Build" where "projectId" in (select id from projects)),
    held as (
      select greatest(size, ${DESIGN_STEP_BYTES}::int) as size from projects
      union all select size from builds
      union all select pg_column_size(text) from "BuildLogLine" where "buildId" = any(array(select id from builds))
      union all select pg_column_size(spec) from "ProjectVersion" where "projectId" in (select id from projects)
      union all select pg_column_size(content) from "Manifest" where "workspaceId" in (table paid_for)
      union all select pg_column_size(document) + pg_column_size(payload) + pg_column_size(assets) from "TemplateVersion"
        where "templateId" in (select id from "Template" where "workspaceId" in (table paid_for)))
    select coalesce(sum(size), 0)::float8 as bytes from held`;
  return bytes;
}

async function requireBelow(db: Transaction, workspaceId: string, timesTheLimit: number): Promise<void> {
  const limit = getSettings().limits.accountDatabaseBytes;
  if ((await bytesUsed(db, workspaceId)) < timesTheLimit * limit) return;
  const used = `the workspace's owner has used up their ${formatSize(limit)} for designs, history and logs`;
  const advice = "delete projects for good, or ask the administrator for more";
  throw new UserError("too-large", `There is no room for this: ${used}; ${advice}.`);
}

/** Call it before adding a project, a version, a list of files, a build or a template. */
export function requireDatabaseRoom(db: Transaction, workspaceId: string): Promise<void> {
  return requireBelow(db, workspaceId, 1);
}

/** Edits have as much room again, so that work goes on while someone makes room. */
export async function requireRoomForEdit(db: Transaction, projectId: string): Promise<void> {
  const project = await db.project.findUnique({ where: { id: projectId }, select: { workspaceId: true } });
  if (project) await requireBelow(db, project.workspaceId, 2);
}
