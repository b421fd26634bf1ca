import { allowedProjects, requireProject, type SignedInContext } from "../../access";
import { UserError } from "../../errors";
import { dropUnusedManifests, listManifestIds } from "./manifests";

export type BinnedProject = { id: string; workspaceId: string; name: string; version: string; deletedAt: string };

/** The deleted projects that the user may restore. Last deleted first. */
export async function listBin({ db, ...who }: SignedInContext): Promise<BinnedProject[]> {
  const projects = await db.project.findMany({
    where: { ...allowedProjects(who, "restore"), deletedAt: { not: null } },
    select: { id: true, workspaceId: true, name: true, version: true, deletedAt: true },
    orderBy: { deletedAt: "desc" },
  });
  return projects.flatMap(({ deletedAt, ...rest }) =>
    deletedAt ? { ...rest, deletedAt: deletedAt.toISOString() } : [],
  );
}

/** Deletes a project in the bin for good, with its versions, builds and links. */
export async function eraseProject(ctx: SignedInContext, projectId: string): Promise<void> {
  await requireProject(ctx, projectId, "restore");
  await ctx.db.$transaction(async (tx) => {
    await tx.$executeRaw`select from "Project" where id = ${projectId}::uuid for update`;
    const { deletedAt } = await requireProject({ ...ctx, db: tx }, projectId, "restore");
    if (!deletedAt) throw new UserError("conflict", "Only a project in the bin can be deleted for good.");
    const manifestIds = await listManifestIds(tx, projectId);
    // Builds point to versions, so they go first.
    await tx.build.deleteMany({ where: { projectId } });
    await tx.project.deleteMany({ where: { id: projectId } });
    await dropUnusedManifests(tx, manifestIds);
  });
}
