import { allowedWorkspaces, isAdmin, isId, type SignedInContext, type VisitorContext } from "../../access";
import { storableText } from "../../db";
import { UserError } from "../../errors";
import type { Prisma, Template } from "../../generated/prisma/client";
import { ensureShippedTemplates } from "./shipped";

const NOT_FOUND = "This template does not exist, or you do not have access to it.";

/** The templates that the gallery lists for someone. An administrator also sees those that were taken down. */
export async function listedTemplates(ctx: VisitorContext): Promise<Prisma.TemplateWhereInput[]> {
  return [
    { audience: "everyone", takenDown: "" },
    ...(ctx.userId === undefined ? [] : [{ workspace: allowedWorkspaces({ ...ctx, userId: ctx.userId }, "view") }]),
    ...((await isAdmin(ctx)) ? [{ takenDown: { not: "" } }] : []),
  ];
}

/** `key` is what its address holds: the id, the name of a shipped template, or the token of its link. */
export async function requireTemplate(ctx: VisitorContext, key: string): Promise<Template> {
  await ensureShippedTemplates(ctx.db);
  const text = storableText(key);
  const listed = await listedTemplates(ctx);
  const byName = { ...(isId(key) ? { id: key } : { shippedName: text }), OR: listed };
  const byLink = { linkToken: text, OR: [{ takenDown: "" }, ...listed] };
  const template = await ctx.db.template.findFirst({ where: { OR: [byName, byLink] } });
  if (!template) throw new UserError("not-found", NOT_FOUND);
  return template;
}

export function findOwnTemplate({ db, ...who }: SignedInContext, id: string): Promise<Template | null> | null {
  return isId(id) ? db.template.findFirst({ where: { id, workspace: allowedWorkspaces(who, "share") } }) : null;
}

/** For those who may publish in the template's workspace. */
export async function requireOwnTemplate(ctx: SignedInContext, id: string): Promise<Template> {
  const template = await findOwnTemplate(ctx, id);
  if (!template) throw new UserError("not-found", NOT_FOUND);
  return template;
}

export function requireUp({ takenDown }: Template): void {
  if (takenDown) throw new UserError("forbidden", `An administrator took this template down: ${takenDown}`);
}
