import { requireProject, type SignedInContext } from "../../access";
import { findBlobSizes } from "./blob-records";

export async function findMissingBlobs(ctx: SignedInContext, projectId: string, hashes: string[]): Promise<string[]> {
  const { workspaceId } = await requireProject(ctx, projectId, "edit");
  const known = await findBlobSizes(ctx.db, workspaceId, hashes);
  return hashes.filter((hash) => !known.has(hash));
}
