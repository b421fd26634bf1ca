import { requireProject, type SignedInContext } from "../../access";
import { workspaceForNewProject } from "../own-workspace";

/** Text is a project's id. An import uploads before it has a project, and names a workspace or nothing. */
export type UploadPlace = string | { projectId?: string; workspaceId?: string } | undefined;

export async function uploadWorkspace(ctx: SignedInContext, place: UploadPlace = {}): Promise<string> {
  const { projectId, workspaceId } = typeof place === "string" ? { projectId: place } : place;
  if (projectId === undefined) return workspaceForNewProject(ctx, workspaceId);
  return (await requireProject(ctx, projectId, "edit")).workspaceId;
}
