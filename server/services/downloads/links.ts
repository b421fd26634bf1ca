import {
  allowedProjects,
  type BuildRecord,
  isId,
  requireBuild,
  requireProject,
  type SignedInContext,
} from "../../access";
import { UserError } from "../../errors";
import type { DownloadLink } from "../../generated/prisma/client";
import { getSettings } from "../../settings";
import { newToken } from "../../tokens";
import { lockProject } from "../projects/lock-project";

export type LinkState = "active" | "expired" | "revoked";

export type LinkView = {
  id: string;
  /** Absolute if the server has a public address, and otherwise a path. */
  address: string;
  state: LinkState;
  createdAt: string;
  expiresAt: string | null;
  downloads: number;
};

export function stateOf({ revokedAt, expiresAt }: DownloadLink): LinkState {
  if (revokedAt) return "revoked";
  return expiresAt && expiresAt <= new Date() ? "expired" : "active";
}

export function toLinkView(link: DownloadLink): LinkView {
  return {
    id: link.id,
    address: `${getSettings().publicUrl ?? ""}/d/${link.token}`,
    state: stateOf(link),
    createdAt: link.createdAt.toISOString(),
    expiresAt: link.expiresAt?.toISOString() ?? null,
    downloads: link.downloads,
  };
}

export async function requireShareable(ctx: SignedInContext, buildId: string): Promise<BuildRecord> {
  const build = await requireBuild(ctx, buildId, "share");
  if (build.status !== "succeeded") throw new UserError("invalid", `Build ${build.number} has no installer to share.`);
  return build;
}

async function requireLink({ db, ...who }: SignedInContext, id: string): Promise<DownloadLink> {
  const link = isId(id) && (await db.downloadLink.findFirst({ where: { id, project: allowedProjects(who, "share") } }));
  if (!link) throw new UserError("not-found", "This link does not exist, or you do not have access to it.");
  return link;
}

function toExpiry(iso: string | null): Date | null {
  if (iso !== null && Date.parse(iso) <= Date.now()) {
    throw new UserError("invalid", "That time has passed. To end a link now, revoke it.");
  }
  return iso === null ? null : new Date(iso);
}

export async function createBuildLink(ctx: SignedInContext, buildId: string, expiry: string | null): Promise<LinkView> {
  const { id, projectId } = await requireShareable(ctx, buildId);
  const data = { token: newToken(), projectId, buildId: id, expiresAt: toExpiry(expiry) };
  return toLinkView(await ctx.db.downloadLink.create({ data }));
}

/** A project has one latest link until that is revoked, so this returns the one that is there. */
export async function createLatestLink(ctx: SignedInContext, projectId: string): Promise<LinkView> {
  await requireProject(ctx, projectId, "share");
  return ctx.db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    const link = await tx.downloadLink.findFirst({ where: { projectId, buildId: null, revokedAt: null } });
    return toLinkView(link ?? (await tx.downloadLink.create({ data: { token: newToken(), projectId } })));
  });
}

export async function setLinkExpiry(ctx: SignedInContext, linkId: string, expiry: string | null): Promise<LinkView> {
  const { id, revokedAt } = await requireLink(ctx, linkId);
  if (revokedAt) throw new UserError("invalid", "This link is revoked for good. Create a new one.");
  return toLinkView(await ctx.db.downloadLink.update({ where: { id }, data: { expiresAt: toExpiry(expiry) } }));
}

export async function revokeLink(ctx: SignedInContext, linkId: string): Promise<void> {
  const { id } = await requireLink(ctx, linkId);
  await ctx.db.downloadLink.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: new Date() } });
}
