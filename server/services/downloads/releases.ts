import { z } from "zod";
import { requireBuild, requireProject, type SignedInContext } from "../../access";
import { storableText } from "../../db";
import { type BuildView, toBuildView } from "../builds/build-view";
import { latestBuilds } from "./latest-builds";
import { createLatestLink, type LinkView, requireShareable, toLinkView } from "./links";

export const notesSchema = z.string().max(20_000, "Release notes have at most 20,000 characters.");

export type BuildSharing = { notes: string; downloads: number; links: LinkView[] };
export type LatestView = { link: LinkView | null; builds: BuildView[] };

export async function getBuildSharing(ctx: SignedInContext, buildId: string): Promise<BuildSharing> {
  const { projectId, notes, downloads } = await requireBuild(ctx, buildId, "view");
  const links = await ctx.db.downloadLink.findMany({ where: { projectId, buildId }, orderBy: { createdAt: "desc" } });
  return { notes, downloads, links: links.map(toLinkView) };
}

export async function getLatest(ctx: SignedInContext, projectId: string): Promise<LatestView> {
  await requireProject(ctx, projectId, "view");
  const link = await ctx.db.downloadLink.findFirst({ where: { projectId, buildId: null, revokedAt: null } });
  const { all } = await latestBuilds(ctx.db, projectId);
  return { link: link && toLinkView(link), builds: all.map(toBuildView) };
}

export async function setNotes(ctx: SignedInContext, buildId: string, notes: string): Promise<void> {
  const { id } = await requireBuild(ctx, buildId, "share");
  await ctx.db.build.updateMany({ where: { id }, data: { notes: storableText(notes) } });
}

/** Releasing makes any build the latest of its configuration. Withdrawing goes back to the one before. */
export async function setReleased(ctx: SignedInContext, buildId: string, released: boolean): Promise<BuildView> {
  const { id, projectId } = await requireShareable(ctx, buildId);
  if (released) await createLatestLink(ctx, projectId);
  const data = { releasedAt: released ? new Date() : null };
  return toBuildView(await ctx.db.build.update({ where: { id }, data, omit: { spec: true } }));
}
