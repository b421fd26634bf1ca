import type { SignedInContext } from "../../access";
import type { Transaction } from "../../db";
import { UserError } from "../../errors";
import type { Role, Workspace } from "../../generated/prisma/client";
import { changeWorkspace } from "./change-workspace";

export type Member = { userId: string; name: string; email: string; role: Role };

type MemberKey = { workspaceId: string; userId: string };

export async function listMembers(db: Transaction, workspaceId: string): Promise<Member[]> {
  const memberships = await db.membership.findMany({
    where: { workspaceId },
    include: { user: { select: { name: true, email: true } } },
    orderBy: [{ createdAt: "asc" }, { userId: "asc" }],
  });
  return memberships.map(({ userId, role, user }) => ({ userId, role, ...user }));
}

export async function setRole(ctx: SignedInContext, { workspaceId, userId }: MemberKey, role: Role): Promise<void> {
  await changeWorkspace(ctx, workspaceId, "manage", async (tx, workspace) => {
    const member = await requireMember(tx, workspaceId, userId);
    if (role !== "owner") await stepDown(tx, workspace, member);
    await tx.membership.updateMany({ where: { workspaceId, userId }, data: { role } });
  });
}

/** Owners remove anyone. Everyone may remove themselves, which is leaving. */
export async function removeMember(ctx: SignedInContext, { workspaceId, userId }: MemberKey): Promise<void> {
  await changeWorkspace(ctx, workspaceId, userId === ctx.userId ? "view" : "manage", async (tx, workspace) => {
    const member = await requireMember(tx, workspaceId, userId);
    await stepDown(tx, workspace, member);
    await tx.membership.deleteMany({ where: { workspaceId, userId } });
    await tx.invitation.deleteMany({ where: { workspaceId, email: member.email } });
  });
}

async function requireMember(tx: Transaction, workspaceId: string, userId: string): Promise<Member> {
  const member = (await listMembers(tx, workspaceId)).find((candidate) => candidate.userId === userId);
  if (!member) throw new UserError("not-found", "This person is not a member of the workspace.");
  return member;
}

/** An owner's open invitations end with the role. They would otherwise be a way back in. */
async function stepDown(tx: Transaction, { id, ownUserId }: Workspace, { userId, role }: Member): Promise<void> {
  if (role !== "owner") return;
  if (userId === ownUserId) throw new UserError("conflict", "An account always stays an owner of its own workspace.");
  if ((await tx.membership.count({ where: { workspaceId: id, role: "owner" } })) === 1) {
    throw new UserError("conflict", "A workspace needs an owner. Make someone else an owner first.");
  }
  await tx.invitation.deleteMany({ where: { workspaceId: id, invitedById: userId } });
}
