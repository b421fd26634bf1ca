import type { SignedInContext } from "../../access";
import { findBlobSizes } from "./blob-records";
import { uploadWorkspace } from "./upload-workspace";

export async function findMissingBlobs(
  ctx: SignedInContext,
  projectId: string | undefined,
  hashes: string[],
): Promise<string[]> {
  const workspaceId = await uploadWorkspace(ctx, projectId);
  const known = await findBlobSizes(ctx.db, workspaceId, hashes);
  return hashes.filter((hash) => !known.has(hash));
}
