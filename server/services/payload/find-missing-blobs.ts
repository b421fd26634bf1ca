import type { SignedInContext } from "../../access";
import { findBlobSizes } from "./blob-records";
import { type UploadPlace, uploadWorkspace } from "./upload-workspace";

export async function findMissingBlobs(ctx: SignedInContext, place: UploadPlace, hashes: string[]): Promise<string[]> {
  const workspaceId = await uploadWorkspace(ctx, place);
  const known = await findBlobSizes(ctx.db, workspaceId, hashes);
  return hashes.filter((hash) => !known.has(hash));
}
