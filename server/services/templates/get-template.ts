import { buffer } from "node:stream/consumers";
import type { TemplateDocument } from "@/spec/templates/document";
import { isAdmin, type VisitorContext } from "../../access";
import { UserError } from "../../errors";
import { getBlobStore } from "../../storage";
import { findOwnTemplate, requireTemplate } from "./access";
import { type TemplateSummary, toSummary } from "./list-templates";
import { readVersion } from "./versions";

export type TemplateView = TemplateSummary & {
  version: number;
  document: TemplateDocument;
  files: { path: string; size: number }[];
  assets: string[];
  versions: { number: number; notes: string; createdAt: string }[];
  /** For those who may change it. */
  own: { id: string; linkToken: string | null; projectId: string | null } | null;
  canTakeDown: boolean;
};

export async function getTemplate(ctx: VisitorContext, key: string, version?: number): Promise<TemplateView> {
  const { db, userId } = ctx;
  const template = await requireTemplate(ctx, key);
  const { id, linkToken, projectId, publisherId } = template;
  const { document, payload, assets } = await readVersion(db, template, version);
  const versions = await db.templateVersion.findMany({
    where: { templateId: id },
    orderBy: { number: "desc" },
    select: { number: true, notes: true, createdAt: true },
  });
  const publisher = publisherId ? await db.user.findUnique({ where: { id: publisherId } }) : null;
  const isOwn = userId !== undefined && (await findOwnTemplate({ db, userId }, id)) !== null;
  return {
    ...toSummary(template, key, publisher),
    version: version ?? template.latest,
    document,
    files: payload.files.map(({ path, size }) => ({ path, size })),
    assets: assets.map(({ name }) => name),
    versions: versions.map(({ createdAt, ...rest }) => ({ ...rest, createdAt: createdAt.toISOString() })),
    own: isOwn ? { id, linkToken, projectId } : null,
    canTakeDown: await isAdmin(ctx),
  };
}

export async function readTemplateAsset(
  ctx: VisitorContext,
  key: string,
  version: number,
  name: string,
): Promise<Buffer> {
  const template = await requireTemplate(ctx, key);
  const asset = (await readVersion(ctx.db, template, version)).assets.find((candidate) => candidate.name === name);
  if (!asset || !template.workspaceId) throw new UserError("not-found", "The template has no such asset.");
  return buffer(await getBlobStore().read({ workspaceId: template.workspaceId, sha256: asset.sha256 }));
}
