// Everything here needs the project to be locked. Specs are copied and compared inside Postgres.
import type { Transaction } from "../../db";
import { Prisma, type VersionCause } from "../../generated/prisma/client";
import { requireRoomForEdit } from "../database-quota";

/** Edits make one version until their author pauses this long, or has been at it for that long. */
const PAUSE_MS = 5 * 60_000;
const STRETCH_MS = 30 * 60_000;

export type VersionRecord = Prisma.ProjectVersionGetPayload<{ omit: { spec: true } }>;

type Origin = { cause: VersionCause; authorId?: string; restoredFrom?: number; changedAt?: Date };

export function newestVersion(db: Transaction, projectId: string): Promise<VersionRecord | null> {
  return db.projectVersion.findFirst({ where: { projectId }, orderBy: { number: "desc" }, omit: { spec: true } });
}

export function hasPaused({ changedAt }: VersionRecord): boolean {
  return Date.now() - changedAt.getTime() >= PAUSE_MS;
}

async function openVersion(tx: Transaction, projectId: string, origin: Origin): Promise<number> {
  const number = ((await newestVersion(tx, projectId))?.number ?? 0) + 1;
  await tx.projectVersion.createMany({ data: { projectId, number, isOpen: true, spec: {}, revision: 0, ...origin } });
  return number;
}

async function closeVersion(tx: Transaction, projectId: string, number: number): Promise<number> {
  await tx.$executeRaw`
    update "ProjectVersion" version
    set spec = project.spec, revision = project.revision, "manifestId" = project."manifestId", "isOpen" = false
    from "Project" project
    where project.id = ${projectId}::uuid and version."projectId" = project.id and version.number = ${number}`;
  return number;
}

/** Whether a version has the project's design and files as they stand. */
export async function isCurrent(db: Transaction, projectId: string, number: number): Promise<boolean> {
  const matches = await db.$executeRaw`
    select from "ProjectVersion" version join "Project" project on project.id = version."projectId"
    where project.id = ${projectId}::uuid and version.number = ${number}
      and version."manifestId" is not distinct from project."manifestId"
      and (version.revision = project.revision or version.spec::text = project.spec::text)`;
  return matches > 0;
}

/** Records the project as it stands in a new version. Call `pinVersion` before the change that this is for. */
export async function addVersion(tx: Transaction, projectId: string, origin: Origin): Promise<number> {
  return closeVersion(tx, projectId, await openVersion(tx, projectId, origin));
}

/** The number of the version that holds the project as it stands. Makes one only if the newest does not. */
export async function pinVersion(tx: Transaction, projectId: string): Promise<number> {
  const newest = await newestVersion(tx, projectId);
  if (newest?.isOpen) {
    if (!(await isCurrent(tx, projectId, newest.number - 1))) return closeVersion(tx, projectId, newest.number);
    // The edits were all undone.
    await tx.projectVersion.deleteMany({ where: { id: newest.id } });
    return newest.number - 1;
  }
  if (newest && (await isCurrent(tx, projectId, newest.number))) return newest.number;
  const { updatedAt } = await tx.project.findUniqueOrThrow({ where: { id: projectId }, select: { updatedAt: true } });
  return addVersion(tx, projectId, { cause: "found", changedAt: updatedAt });
}

/**
 * Steps of a `with` that give an edit its version in the two usual cases: the author's stretch of work goes on, or the
 * newest version is closed and current. They read the project from a step named `locked`, and `noted` has a row if they
 * succeed. If the history changed while the statement waited for that lock, both find nothing.
 */
export function noteUsualEdit(projectId: string, authorId: string): Prisma.Sql {
  const ago = (milliseconds: number): Date => new Date(Date.now() - milliseconds);
  const isNewest = Prisma.sql`"projectId" = ${projectId}::uuid
    and number = (select max(number) from "ProjectVersion" where "projectId" = ${projectId}::uuid)`;
  return Prisma.sql`
    continued as (
      update "ProjectVersion" set "changedAt" = ${ago(0)}
      where exists (table locked) and ${isNewest} and "isOpen" and "authorId" = ${authorId}
        and "changedAt" > ${ago(PAUSE_MS)} and "createdAt" > ${ago(STRETCH_MS)}
      returning number),
    opened as (
      insert into "ProjectVersion" (id, "projectId", number, cause, "authorId", "isOpen", spec, revision)
      select gen_random_uuid(), "projectId", number + 1, 'edits', ${authorId}, true, '{}', 0
      from "ProjectVersion" version, locked
      where ${isNewest} and not "isOpen"
        and version.revision = locked.revision and version."manifestId" is not distinct from locked."manifestId"
      on conflict do nothing returning number),
    noted as (table continued union all table opened)`;
}

/** Call before an edit is written. */
export async function noteEdit(tx: Transaction, projectId: string, authorId: string): Promise<void> {
  const noted = await tx.$executeRaw`
    with locked as (select revision, "manifestId" from "Project" where id = ${projectId}::uuid),
    ${noteUsualEdit(projectId, authorId)}
    select from noted`;
  if (noted > 0) return;
  await requireRoomForEdit(tx, projectId);
  await pinVersion(tx, projectId);
  await openVersion(tx, projectId, { cause: "edits", authorId });
}
