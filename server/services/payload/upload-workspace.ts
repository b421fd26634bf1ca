import { requireProject, type SignedInContext } from "../../access";
import { ensureOwnWorkspace } from "../own-workspace";

/** Where an upload goes. That of an import comes before its project, and so goes into the user's own workspace. */
export async function uploadWorkspace(ctx: SignedInContext, projectId: string | undefined): Promise<string> {
  if (projectId === undefined) return ensureOwnWorkspace(ctx.db, ctx.userId);
  return (await requireProject(ctx, projectId, "edit")).workspaceId;
}
