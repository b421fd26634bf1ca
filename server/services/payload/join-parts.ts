import type { BlobFrameHeader } from "@/spec/payload-upload";
import type { SignedInContext } from "../../access";
import type { Db } from "../../db";
import { getBlobStore } from "../../storage";
import { findBlobsInReach } from "./blob-claims";

/** The content of a file that was sent in parts. Undefined unless the workspace holds parts that make up its size. */
export async function joinedContent(
  ctx: SignedInContext,
  workspaceId: string,
  { parts = [], size }: BlobFrameHeader,
): Promise<AsyncIterable<Uint8Array> | undefined> {
  const sizes = await findBlobsInReach(ctx, workspaceId, parts);
  if (parts.reduce((sum, part) => sum + (sizes.get(part) ?? Number.NaN), 0) !== size) return undefined;
  return (async function* () {
    for (const sha256 of parts) yield* await getBlobStore().read({ workspaceId, sha256 });
  })();
}

/** Parts stop counting against the quota at once. The collector takes the mark from one that is also a file in use. */
export async function releaseParts(
  db: Db,
  workspaceId: string,
  { parts = [], sha256 }: BlobFrameHeader,
): Promise<void> {
  const others = parts.filter((part) => part !== sha256);
  await db.blob.updateMany({ where: { workspaceId, sha256: { in: others } }, data: { isPart: true } });
}
