// A row that is not doomed is a promise that the store holds the content. Touching it keeps the collector away.
import type { Transaction } from "../../db";
import { UserError } from "../../errors";
import { getBlobStore, type StoredBlob } from "../../storage";

/** Call this only once the store holds the content. */
export async function recordBlobs(db: Transaction, workspaceId: string, blobs: readonly StoredBlob[]): Promise<void> {
  if (blobs.length === 0) return;
  const sizes = new Map(blobs.map(({ sha256, size }) => [sha256, size]));
  // Sorted, so that two uploads of the same files take their locks in the same order.
  const doomed = await db.$queryRaw<{ sha256: string }[]>`
    with touched as (
      insert into "Blob" ("workspaceId", sha256, size)
      select ${workspaceId}::uuid, * from unnest(${[...sizes.keys()]}::text[], ${[...sizes.values()]}::bigint[]) order by 2
      on conflict ("workspaceId", sha256) do update set "touchedAt" = now() returning sha256, "doomedAt")
    select sha256 from touched where "doomedAt" is not null`;
  // The collector may have erased these just after they were stored again. Now that they are touched, it cannot.
  for (const { sha256 } of doomed) {
    if (!(await getBlobStore().has({ workspaceId, sha256 }))) {
      throw new UserError("unavailable", "A file was being cleared away just as it arrived again. Try again.");
    }
    await db.blob.updateMany({ where: { workspaceId, sha256 }, data: { doomedAt: null, erasedAt: null } });
  }
}

/** The size of each of these blobs that the workspace has. The caller may count on them for many hours. */
export async function findBlobSizes(
  db: Transaction,
  workspaceId: string,
  hashes: string[],
): Promise<Map<string, number>> {
  // One array parameter; Prisma's `in` would send a parameter for each hash.
  await db.$executeRaw`
    update "Blob" set "touchedAt" = now() where "workspaceId" = ${workspaceId}::uuid and sha256 in (
      select sha256 from "Blob" where "workspaceId" = ${workspaceId}::uuid and sha256 = any(${hashes}::text[])
        and "doomedAt" is null and "touchedAt" < now() - interval '1 hour' order by sha256 for update)`;
  const rows = await db.$queryRaw<{ sha256: string; size: bigint }[]>`
    select sha256, size from "Blob"
    where "workspaceId" = ${workspaceId}::uuid and sha256 = any(${hashes}::text[]) and "doomedAt" is null`;
  return new Map(rows.map(({ sha256, size }) => [sha256, Number(size)]));
}
