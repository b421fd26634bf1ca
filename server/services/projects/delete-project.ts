import { requireProject, type SignedInContext } from "../../access";
import { markCancelled } from "../builds/cancel-build";
import { UNFINISHED } from "../builds/change-build";
import { announceChange } from "./announce-change";

/** Hides the project and cancels its builds, which nobody could follow any more. Nothing is erased. */
export async function deleteProject(ctx: SignedInContext, projectId: string): Promise<void> {
  const { updatedAt } = await requireProject(ctx, projectId, "delete");
  await ctx.db.$transaction(async (tx) => {
    await tx.project.updateMany({ where: { id: projectId }, data: { deletedAt: new Date(), updatedAt } });
    const builds = await tx.build.findMany({ where: { projectId, status: UNFINISHED }, select: { id: true } });
    for (const build of builds) await markCancelled(tx, build.id);
    await announceChange(tx, projectId);
  });
}

/** Keeps `updatedAt`, as deleting does, so that the project returns to its place in the list. */
export async function restoreProject(ctx: SignedInContext, projectId: string): Promise<void> {
  const { updatedAt } = await requireProject(ctx, projectId, "restore");
  await ctx.db.project.updateMany({ where: { id: projectId }, data: { deletedAt: null, updatedAt } });
}
