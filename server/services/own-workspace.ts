import { requireWorkspace, type SignedInContext } from "../access";
import type { Db } from "../db";

/** The id of the user's own workspace. It is made if missing, so an interrupted sign-up does no harm. */
export async function ensureOwnWorkspace(db: Db, userId: string): Promise<string> {
  return db.$transaction(async (tx) => {
    await tx.workspace.createMany({ data: { name: "Personal", ownUserId: userId }, skipDuplicates: true });
    const { id } = await tx.workspace.findUniqueOrThrow({ where: { ownUserId: userId } });
    await tx.membership.createMany({ data: { workspaceId: id, userId, role: "owner" }, skipDuplicates: true });
    return id;
  });
}

/** The workspace that was asked for, if the user may add to it. If none was, the token's or else their own. */
export async function workspaceForNewProject(ctx: SignedInContext, workspaceId: string | undefined): Promise<string> {
  const wanted = workspaceId ?? ctx.token?.workspaceId ?? (await ensureOwnWorkspace(ctx.db, ctx.userId));
  return (await requireWorkspace(ctx, wanted, "edit")).id;
}
