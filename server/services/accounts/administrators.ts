import { requireAdmin, type SignedInContext } from "../../access";
import type { Db } from "../../db";

export type AccountSummary = { id: string; name: string; email: string; isAdmin: boolean; createdAt: string };

/** Makes the oldest account the administrator if there is none. Of two first sign-ups at once, one becomes it. */
export async function ensureAdministrator(db: Db): Promise<void> {
  await db.$transaction(async (tx) => {
    await tx.$executeRaw`select pg_advisory_xact_lock(hashtext('setupsmith first administrator'))`;
    await tx.$executeRaw`
      update "User" set "isAdmin" = true
      where not exists (select from "User" where "isAdmin")
        and id = (select id from "User" order by "createdAt", id limit 1)`;
  });
}

export async function listAccounts(ctx: SignedInContext): Promise<AccountSummary[]> {
  await requireAdmin(ctx);
  const users = await ctx.db.user.findMany({
    select: { id: true, name: true, email: true, isAdmin: true, createdAt: true },
    orderBy: { createdAt: "asc" },
  });
  return users.map((user) => ({ ...user, createdAt: user.createdAt.toISOString() }));
}
