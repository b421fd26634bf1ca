// Projects in a workspace share their blobs. A token for one project must not learn of, or take, what only others have.
import type { SignedInContext } from "../../access";
import { findBlobSizes } from "./blob-records";

/** Notes content that the caller has shown to have, by sending it. */
export async function claimBlobs({ db, token }: SignedInContext, blobs: readonly { sha256: string }[]): Promise<void> {
  if (!token?.projectId || blobs.length === 0) return;
  const hashes = blobs.map(({ sha256 }) => sha256);
  await db.$executeRaw`
    insert into "BlobClaim" ("projectId", sha256)
    select distinct ${token.projectId}::uuid, unnest(${hashes}::text[]) order by 2
    on conflict ("projectId", sha256) do update set "touchedAt" = now()`;
}

/** Like `findBlobSizes`, for hashes that the caller names. */
export async function findBlobsInReach(
  ctx: SignedInContext,
  workspaceId: string,
  hashes: string[],
): Promise<Map<string, number>> {
  const projectId = ctx.token?.projectId;
  if (!projectId) return findBlobSizes(ctx.db, workspaceId, hashes);
  const own = await ctx.db.$queryRaw<{ sha256: string }[]>`
    select unnest(${hashes}::text[]) as sha256 intersect (
      select sha256 from "BlobClaim" where "projectId" = ${projectId}::uuid
      union all select sha256 from "Asset" where "projectId" = ${projectId}::uuid
      union all select json_array_elements(content->'files')->>'sha256' from "Manifest"
        where id = (select "manifestId" from "Project" where id = ${projectId}::uuid))`;
  // The caller will count on these, even if someone else replaces the project's files meanwhile.
  await claimBlobs(ctx, own);
  return findBlobSizes(
    ctx.db,
    workspaceId,
    own.map(({ sha256 }) => sha256),
  );
}
