import type { SignedInContext } from "../../access";
import { findBlobsInReach } from "./blob-claims";
import { type UploadPlace, uploadWorkspace } from "./upload-workspace";

export async function findMissingBlobs(ctx: SignedInContext, place: UploadPlace, hashes: string[]): Promise<string[]> {
  const workspaceId = await uploadWorkspace(ctx, place);
  const known = await findBlobsInReach(ctx, workspaceId, hashes);
  return hashes.filter((hash) => !known.has(hash));
}
