import { newAppId } from "@/spec/app-id";
import { totalSize } from "@/spec/payload-limits";
import { markLasting } from "@/spec/templates/lasting-files";
import { type Answer, answersFault, instantiate } from "@/spec/templates/questions";
import type { SignedInContext } from "../../access";
import { UserError } from "../../errors";
import { requireDatabaseRoom } from "../database-quota";
import { workspaceForNewProject } from "../own-workspace";
import { copyBlobs } from "../payload/copy-blobs";
import { specColumns } from "../projects/spec-columns";
import { requireTemplate, requireUp } from "./access";
import { readVersion } from "./versions";

export type TemplateUse = { key: string; version: number; answers: Answer[]; workspaceId?: string };

/** The project shares nothing with the template: it has its own App ID, and its own copy of every file. */
export async function createFromTemplate(ctx: SignedInContext, use: TemplateUse): Promise<{ id: string }> {
  const { db } = ctx;
  const template = await requireTemplate(ctx, use.key);
  requireUp(template);
  const workspaceId = await workspaceForNewProject(ctx, use.workspaceId);
  await requireDatabaseRoom(db, workspaceId);
  const { document, payload, assets } = await readVersion(db, template, use.version);
  const fault = answersFault(document, use.answers);
  if (fault) throw new UserError("invalid", fault);
  const spec = instantiate(document, use.answers, newAppId());
  const files = markLasting(spec, payload.files);
  if (template.workspaceId) await copyBlobs(db, template.workspaceId, workspaceId, [...files, ...assets]);

  const workspace = { connect: { id: workspaceId } };
  const manifest = { workspace, content: { ...payload, files }, fileCount: files.length, totalBytes: totalSize(files) };
  return db.$transaction(async (tx) => {
    await tx.template.updateMany({ where: { id: template.id }, data: { useCount: { increment: 1 } } });
    return tx.project.create({
      data: {
        workspace,
        ...specColumns(spec),
        ...(files.length > 0 && { manifest: { create: manifest } }),
        assets: { createMany: { data: assets } },
      },
      select: { id: true },
    });
  });
}
