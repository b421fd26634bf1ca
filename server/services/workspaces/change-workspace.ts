import { type ProjectAction, requireWorkspace, type SignedInContext } from "../../access";
import type { Transaction } from "../../db";
import type { Workspace } from "../../generated/prisma/client";

/** Changes to who belongs to a workspace, and what it holds, wait until the transaction ends. */
export async function lockWorkspace(tx: Transaction, workspaceId: string): Promise<void> {
  await tx.$executeRaw`select from "Workspace" where id = ${workspaceId}::uuid for update`;
}

/** Runs one change at a time. Access is checked again in its turn, as the change before may have taken it away. */
export async function changeWorkspace<Result>(
  ctx: SignedInContext,
  workspaceId: string,
  action: ProjectAction,
  change: (tx: Transaction, workspace: Workspace) => Promise<Result>,
): Promise<Result> {
  await requireWorkspace(ctx, workspaceId, action);
  return ctx.db.$transaction(async (tx) => {
    await lockWorkspace(tx, workspaceId);
    return change(tx, await requireWorkspace({ ...ctx, db: tx }, workspaceId, action));
  });
}
