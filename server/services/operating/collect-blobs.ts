// A blob goes in three steps, a run apart: it is doomed, then erased, then forgotten. See docs/operating.md.
import pMap from "p-map";
import type { Db } from "../../db";
import { getBlobStore } from "../../storage";

/** Longer than any upload, from the question of what is missing to the commit. */
const UNUSED_HOURS = 24;
/** Longer than any transaction that began to use a blob before it was doomed. */
const DOOMED_MINUTES = 30;
const BATCH = 200;

const hoursAgo = (hours: number): Date => new Date(Date.now() - hours * 3_600_000);

/** Dooms what nothing uses or has asked for lately, and revives what is used after all. */
async function mark(db: Db, workspaceId: string): Promise<void> {
  await db.$executeRaw`
    with versions as (
      select payload, assets from "TemplateVersion" join "Template" on id = "templateId"
      where "workspaceId" = ${workspaceId}::uuid),
    projects as (select id from "Project" where "workspaceId" = ${workspaceId}::uuid),
    used(sha256) as (
      select json_array_elements(content->'files')->>'sha256' from "Manifest" where "workspaceId" = ${workspaceId}::uuid
      union select json_array_elements(payload->'files')->>'sha256' from versions
      union select json_array_elements(assets)->>'sha256' from versions
      union select sha256 from "Asset" where "projectId" in (table projects)
      union select sha256 from "Build" where "projectId" in (table projects) and sha256 is not null),
    revived as (
      update "Blob" set "doomedAt" = null, "isPart" = false where "workspaceId" = ${workspaceId}::uuid
        and ("doomedAt" is not null or "isPart") and "erasedAt" is null and sha256 in (table used))
    update "Blob" set "doomedAt" = now() where "workspaceId" = ${workspaceId}::uuid and "doomedAt" is null
      and "touchedAt" < ${hoursAgo(UNUSED_HOURS)} and not exists (select from used where used.sha256 = "Blob".sha256)`;
}

/** The rows stay locked meanwhile, so an upload of the same content waits, and then finds out. */
function eraseBatch(db: Db, workspaceId: string, doomedBefore: Date): Promise<number> {
  return db.$transaction(async (tx) => {
    const rows = await tx.$queryRaw<{ sha256: string }[]>`
      select sha256 from "Blob" where "workspaceId" = ${workspaceId}::uuid and "erasedAt" is null
        and "doomedAt" < ${doomedBefore} and "touchedAt" < ${hoursAgo(UNUSED_HOURS)}
      limit ${BATCH} for update skip locked`;
    const hashes = rows.map(({ sha256 }) => sha256);
    await pMap(hashes, (sha256) => getBlobStore().delete({ workspaceId, sha256 }), { concurrency: 16 });
    await tx.blob.updateMany({ where: { workspaceId, sha256: { in: hashes } }, data: { erasedAt: new Date() } });
    return hashes.length;
  });
}

/** A process that died between storing a blob and recording it left one without a row. It gets one, and goes the same way. */
async function adoptOrphans(db: Db, workspaceId: string): Promise<void> {
  const found: { workspaceId: string; sha256: string; size: number; touchedAt: Date }[] = [];
  const adopt = (): Promise<unknown> => db.blob.createMany({ data: found.splice(0), skipDuplicates: true });
  for await (const { sha256, size, modified } of getBlobStore().list(workspaceId)) {
    if (modified < hoursAgo(UNUSED_HOURS)) found.push({ workspaceId, sha256, size, touchedAt: modified });
    if (found.length === 1000) await adopt();
  }
  await adopt();
}

/** Safe beside uploads and builds. It touches only workspaces that the database knows of. Returns how many it erased. */
export async function collectBlobs(db: Db, signal?: AbortSignal): Promise<number> {
  const workspaces = await db.$queryRaw<
    { id: string }[]
  >`select id::text from "Workspace" union select "workspaceId"::text from "Blob"`;
  let erased = 0;
  for (const { id: workspaceId } of workspaces) {
    // Only what was doomed well before this run's marking may go.
    const doomedBefore = hoursAgo(DOOMED_MINUTES / 60);
    await adoptOrphans(db, workspaceId);
    await mark(db, workspaceId);
    for (let count = BATCH; count === BATCH; erased += count) {
      if (signal?.aborted) return erased;
      count = await eraseBatch(db, workspaceId, doomedBefore);
    }
  }
  await db.blob.deleteMany({
    where: { erasedAt: { lt: hoursAgo(UNUSED_HOURS) }, touchedAt: { lt: hoursAgo(UNUSED_HOURS) } },
  });
  return erased;
}
