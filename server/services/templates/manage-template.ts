import { requireAdmin, type SignedInContext } from "../../access";
import { storableText } from "../../db";
import type { Template, TemplateAudience } from "../../generated/prisma/client";
import { newToken } from "../../tokens";
import { requireOwnTemplate, requireTemplate } from "./access";

/** Any other audience ends the link for good. */
export function audienceColumns(
  audience: TemplateAudience,
  token?: string | null,
): Pick<Template, "audience" | "linkToken"> {
  return { audience, linkToken: audience === "link" ? (token ?? newToken()) : null };
}

/** Choosing `link` again replaces the link. */
export async function setAudience(ctx: SignedInContext, templateId: string, audience: TemplateAudience): Promise<void> {
  const { id } = await requireOwnTemplate(ctx, templateId);
  await ctx.db.template.updateMany({ where: { id }, data: audienceColumns(audience) });
}

/** Projects that were made from it have their own copies, and do not change. */
export async function deleteTemplate(ctx: SignedInContext, templateId: string): Promise<void> {
  const { id } = await requireOwnTemplate(ctx, templateId);
  await ctx.db.template.deleteMany({ where: { id } });
}

/** An empty reason puts it up again. */
export async function takeDown(ctx: SignedInContext, key: string, reason: string): Promise<void> {
  await requireAdmin(ctx);
  const { id } = await requireTemplate(ctx, key);
  await ctx.db.template.updateMany({ where: { id }, data: { takenDown: storableText(reason) } });
}
