import { EMPTY_MANIFEST, type Manifest } from "@/spec/payload";
import { parseTemplate, type TemplateDocument } from "@/spec/templates/document";
import type { Transaction } from "../../db";
import { UserError } from "../../errors";
import type { Template } from "../../generated/prisma/client";
import type { StoredBlob } from "../../storage";

export type TemplateAsset = StoredBlob & { name: string };

export type TemplateContent = { document: TemplateDocument; payload: Manifest; assets: TemplateAsset[] };

export const NO_FILES = { payload: EMPTY_MANIFEST, assets: [] };

export async function readVersion(
  db: Transaction,
  template: Template,
  number = template.latest,
): Promise<TemplateContent> {
  const isStorable = Number.isInteger(number) && number >= 1 && number <= template.latest;
  const where = { templateId_number: { templateId: template.id, number } };
  const version = isStorable && (await db.templateVersion.findUnique({ where }));
  if (!version) throw new UserError("not-found", "The template has no such version.");
  return {
    document: parseTemplate(version.document),
    payload: version.payload as Manifest,
    assets: version.assets as TemplateAsset[],
  };
}

/** The columns of a template that has no version yet. */
export const UNPUBLISHED = { name: "", description: "", latest: 0 };

export async function addVersion(
  tx: Transaction,
  templateId: string,
  content: TemplateContent,
  notes = "",
): Promise<number> {
  const { name, description, tags } = content.document;
  // The update locks the row, so versions are numbered by one publisher at a time.
  const { latest: number } = await tx.template.update({
    where: { id: templateId },
    data: { name, description, tags, latest: { increment: 1 } },
  });
  await tx.templateVersion.create({ data: { templateId, number, notes, ...content }, select: { number: true } });
  return number;
}
