import pMap from "p-map";
import { totalSize } from "@/spec/payload-limits";
import type { Transaction } from "../../db";
import { getBlobStore, type StoredBlob } from "../../storage";
import { findBlobSizes, recordBlobs } from "./blob-records";
import { withRoom } from "./quota";

/** Gives one workspace content that another holds. The caller has checked access to both. */
export async function copyBlobs(
  db: Transaction,
  from: string,
  to: string,
  blobs: readonly StoredBlob[],
): Promise<void> {
  if (from === to) return;
  const distinct = new Map(blobs.map((blob) => [blob.sha256, blob]));
  const held = await findBlobSizes(db, to, [...distinct.keys()]);
  const missing = [...distinct.values()].filter(({ sha256 }) => !held.has(sha256));
  await withRoom(db, to, async (take) => {
    await take(totalSize(missing));
    await pMap(missing, ({ sha256 }) => getBlobStore().copy({ workspaceId: from, sha256 }, to), { concurrency: 16 });
    await recordBlobs(db, to, missing);
  });
}
