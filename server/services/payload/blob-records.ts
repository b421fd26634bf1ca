import type { Transaction } from "../../db";
import type { StoredBlob } from "../../storage";

/** Call this only once the store holds the content: a row is a promise that it does. */
export async function recordBlobs(db: Transaction, workspaceId: string, blobs: StoredBlob[]): Promise<void> {
  // Sorted, so that two uploads of the same files take their locks in the same order.
  const data = blobs
    .map(({ sha256, size }) => ({ workspaceId, sha256, size }))
    .sort((a, b) => (a.sha256 < b.sha256 ? -1 : 1));
  await db.blob.createMany({ data, skipDuplicates: true });
}

/** The size of each of these blobs that the workspace has. */
export async function findBlobSizes(
  db: Transaction,
  workspaceId: string,
  hashes: string[],
): Promise<Map<string, number>> {
  // One array parameter; Prisma's `in` would send a parameter for each hash.
  const rows = await db.$queryRaw<{ sha256: string; size: bigint }[]>`
    select sha256, size from "Blob" where "workspaceId" = ${workspaceId}::uuid and sha256 = any(${hashes}::text[])`;
  return new Map(rows.map(({ sha256, size }) => [sha256, Number(size)]));
}
