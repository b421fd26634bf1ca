import { parseSpec } from "@/spec";
import type { TemplateDetails } from "@/spec/templates/document";
import { assetsInUse, type Ticked, toTemplate } from "@/spec/templates/from-project";
import { requireProject, type SignedInContext } from "../../access";
import { storableText } from "../../db";
import { UserError } from "../../errors";
import type { TemplateAudience } from "../../generated/prisma/client";
import { requireDatabaseRoom } from "../database-quota";
import { readManifest } from "../projects/project-files";
import { requireOwnTemplate, requireUp } from "./access";
import { audienceColumns } from "./manage-template";
import { refuseKeys } from "./refuse-keys";
import { addVersion, readVersion, UNPUBLISHED } from "./versions";

export type Publication = Ticked & {
  projectId: string;
  /** Of the template that gets a new version. Without it, a new template is made. */
  templateId?: string;
  details: TemplateDetails;
  audience: TemplateAudience;
  notes: string;
};

export type Published = Ticked & { id: string; latest: number; audience: TemplateAudience; details: TemplateDetails };

function pick<Item>(items: readonly Item[], nameOf: (item: Item) => string, names: readonly string[]): Item[] {
  const byName = new Map(items.map((item) => [nameOf(item), item]));
  return [...new Set(names)].sort().map((name) => {
    const item = byName.get(name);
    if (!item) throw new UserError("invalid", `"${name}" is not among the project's files.`);
    return item;
  });
}

export async function publishTemplate(
  ctx: SignedInContext,
  publication: Publication,
): Promise<{ id: string; version: number }> {
  const { db, userId } = ctx;
  const { projectId, templateId, details, audience, notes } = publication;
  const { workspaceId } = await requireProject(ctx, projectId, "share");
  await requireDatabaseRoom(db, workspaceId);
  const earlier = templateId === undefined ? undefined : await requireOwnTemplate(ctx, templateId);
  if (earlier) requireUp(earlier);
  if (earlier && earlier.workspaceId !== workspaceId) {
    throw new UserError("invalid", "A template gets its versions from projects in its own workspace.");
  }
  const project = await db.project.findUniqueOrThrow({ where: { id: projectId }, include: { assets: true } });
  const files = pick((await readManifest(db, project.manifestId)).files, ({ path }) => path, publication.files);
  const document = toTemplate(parseSpec(project.spec), details, publication);
  const assets = pick(project.assets, ({ name }) => name, assetsInUse(document.spec, publication.assets)).map(
    ({ name, sha256, size }) => ({ name, sha256, size }),
  );
  await refuseKeys(workspaceId, [...files, ...assets.map((asset) => ({ ...asset, path: asset.name }))]);

  return db.$transaction(async (tx) => {
    const data = { projectId, ...audienceColumns(audience, earlier?.linkToken) };
    const { id } = earlier
      ? await tx.template.update({ where: { id: earlier.id }, data })
      : await tx.template.create({ data: { ...UNPUBLISHED, ...data, workspaceId, publisherId: userId } });
    const content = { document, assets, payload: { files, emptyFolders: [] } };
    return { id, version: await addVersion(tx, id, content, storableText(notes)) };
  });
}

/** What was last published from a project, from which its next version starts. */
export async function lastPublished(ctx: SignedInContext, projectId: string): Promise<Published | null> {
  const { workspaceId } = await requireProject(ctx, projectId, "share");
  const template = await ctx.db.template.findFirst({
    where: { projectId, workspaceId },
    orderBy: { createdAt: "desc" },
  });
  if (!template) return null;
  const { document, payload, assets } = await readVersion(ctx.db, template);
  const { name, description, tags, questions } = document;
  return {
    id: template.id,
    latest: template.latest,
    audience: template.audience,
    details: { name, description, tags, questions },
    files: payload.files.map(({ path }) => path),
    assets: assets.map((asset) => asset.name),
  };
}
