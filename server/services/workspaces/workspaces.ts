import { requireWorkspace, roleIn, type SignedInContext } from "../../access";
import { UserError } from "../../errors";
import type { Role } from "../../generated/prisma/client";
import { changeWorkspace } from "./change-workspace";
import { listMembers, type Member } from "./members";
import { nameFor } from "./workspace-name";

export type WorkspaceView = {
  id: string;
  name: string;
  /** Its name as this user's lists show it. */
  title: string;
  role: Role;
  /** The account that got the workspace at sign-up, and that stays an owner. */
  ownUserId: string | null;
  members: Member[];
};

export async function getWorkspace(ctx: SignedInContext, workspaceId: string): Promise<WorkspaceView> {
  const { id, name, ownUserId } = await requireWorkspace(ctx, workspaceId, "view");
  const members = await listMembers(ctx.db, id);
  const own = members.find(({ userId }) => userId === ownUserId);
  const title = nameFor(ctx.userId, { name, ownUser: own ? { id: own.userId, name: own.name } : null });
  return { id, name, title, ownUserId, role: await roleIn(ctx, id), members };
}

export function createWorkspace({ db, userId }: SignedInContext, name: string): Promise<{ id: string }> {
  const memberships = { create: { userId, role: "owner" as const } };
  return db.workspace.create({ data: { name, memberships }, select: { id: true } });
}

export async function renameWorkspace(ctx: SignedInContext, workspaceId: string, name: string): Promise<void> {
  await changeWorkspace(ctx, workspaceId, "manage", (tx, { id }) =>
    tx.workspace.update({ where: { id }, data: { name } }),
  );
}

export async function deleteWorkspace(ctx: SignedInContext, workspaceId: string): Promise<void> {
  await changeWorkspace(ctx, workspaceId, "manage", async (tx, { ownUserId }) => {
    const where = { workspaceId };
    if (ownUserId !== null) throw new UserError("conflict", "An account's own workspace cannot be deleted.");
    if ((await tx.project.count({ where })) > 0) {
      throw new UserError("conflict", "This workspace still has projects. Move or delete them, and empty its bin.");
    }
    if ((await tx.template.count({ where })) > 0) {
      throw new UserError("conflict", "This workspace still has templates. Delete them first.");
    }
    await tx.workspace.delete({ where: { id: workspaceId } });
  });
}
