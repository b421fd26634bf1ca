import { requireAdmin, type SignedInContext } from "../../access";
import type { Db } from "../../db";
import { getSettings } from "../../settings";

export async function isSignUpOpen(db: Db): Promise<boolean> {
  return (await db.serverSettings.findFirst())?.signUpOpen ?? true;
}

export async function getServerSettings(ctx: SignedInContext): Promise<{ signUpOpen: boolean; hasMail: boolean }> {
  await requireAdmin(ctx);
  return { signUpOpen: await isSignUpOpen(ctx.db), hasMail: getSettings().mail !== undefined };
}

export async function setSignUpOpen(ctx: SignedInContext, signUpOpen: boolean): Promise<void> {
  await requireAdmin(ctx);
  await ctx.db.serverSettings.upsert({ where: { id: 1 }, create: { id: 1, signUpOpen }, update: { signUpOpen } });
}
