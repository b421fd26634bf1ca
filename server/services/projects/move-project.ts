import { requireProject, requireWorkspace, type SignedInContext } from "../../access";
import type { Transaction } from "../../db";
import { UserError } from "../../errors";
import { UNFINISHED } from "../builds/change-build";
import { requireDatabaseRoom } from "../database-quota";
import { copyBlobs } from "../payload/copy-blobs";
import { announceChange } from "./announce-change";
import { copyManifest, copyManifestBlobs, dropUnusedManifests, listManifestIds } from "./manifests";

/** Takes a project to another workspace with its files, versions and builds. */
export async function moveProject(ctx: SignedInContext, projectId: string, workspaceId: string): Promise<void> {
  const before = await requireProject(ctx, projectId, "manage");
  const { id: to } = await requireWorkspace(ctx, workspaceId, "edit");
  if (before.workspaceId === to) return;
  await requireDatabaseRoom(ctx.db, to);
  await requireNoBuildRunning(ctx.db, projectId);
  // The slow part comes first, so that the project is locked only for what was added meanwhile.
  await copyContent(ctx.db, projectId, before.workspaceId, to);

  await ctx.db.$transaction(async (tx) => {
    await tx.$executeRaw`select from "Project" where id = ${projectId}::uuid for update`;
    const project = await requireProject({ ...ctx, db: tx }, projectId, "manage");
    await requireWorkspace({ ...ctx, db: tx }, to, "edit");
    await requireNoBuildRunning(tx, projectId);
    await copyContent(tx, projectId, project.workspaceId, to);

    const copies = new Map<string | null, string>();
    const manifestIds = await listManifestIds(tx, projectId);
    for (const manifestId of manifestIds) {
      const data = { manifestId: await copyManifest(tx, manifestId, to) };
      copies.set(manifestId, data.manifestId);
      await tx.projectVersion.updateMany({ where: { projectId, manifestId }, data });
      await tx.build.updateMany({ where: { projectId, manifestId }, data });
    }
    await tx.project.updateMany({
      where: { id: projectId },
      data: { workspaceId: to, manifestId: copies.get(project.manifestId), updatedAt: project.updatedAt },
    });
    await dropUnusedManifests(tx, manifestIds);
    await tx.template.updateMany({ where: { projectId }, data: { projectId: null } });
    await announceChange(tx, projectId);
  });
}

/** A worker stores the installer in the workspace in which the build began. */
async function requireNoBuildRunning(db: Transaction, projectId: string): Promise<void> {
  if ((await db.build.count({ where: { projectId, status: UNFINISHED } })) > 0) {
    throw new UserError("conflict", "This project is being built. Wait for the build or cancel it, then move it.");
  }
}

async function copyContent(db: Transaction, projectId: string, from: string, to: string): Promise<void> {
  for (const manifestId of await listManifestIds(db, projectId)) await copyManifestBlobs(db, manifestId, from, to);
  const builds = await db.build.findMany({ where: { projectId }, select: { sha256: true, size: true } });
  const installers = builds.flatMap(({ sha256, size }) => (sha256 === null ? [] : { sha256, size: Number(size) }));
  await copyBlobs(db, from, to, [...installers, ...(await db.asset.findMany({ where: { projectId } }))]);
}
