import type { SignedInContext, VisitorContext } from "../../access";
import type { Db, Transaction } from "../../db";
import { UserError } from "../../errors";
import type { Invitation, Prisma, Role } from "../../generated/prisma/client";
import { hashToken } from "../../tokens";
import { lockWorkspace } from "./change-workspace";
import { nameFor, WITH_OWN_USER } from "./workspace-name";

/** Longer than any sign-up takes. A hold outlasts its sign-up only if the process died. */
const HOLD_MS = 60_000;

export type InvitationView = {
  workspaceId: string;
  workspaceName: string;
  inviter: string;
  role: Role;
  email: string | null;
  isMember: boolean;
};

function open(token: string): Prisma.InvitationWhereInput {
  return { tokenHash: hashToken(token), expiresAt: { gt: new Date() } };
}

async function requireInvitation(db: Transaction, token: string): Promise<Invitation> {
  const invitation = await db.invitation.findFirst({ where: open(token) });
  if (!invitation) throw new UserError("not-found", "This invitation has expired, or has been used or revoked.");
  return invitation;
}

function requireAddressee(invitation: Invitation, email: string): void {
  if (invitation.email !== null && invitation.email !== email.toLowerCase()) {
    throw new UserError("forbidden", `This invitation is for ${invitation.email}.`);
  }
}

/** What the holder of a link may know before joining. Null if the link does not work. */
export async function findInvitation({ db, userId }: VisitorContext, token: string): Promise<InvitationView | null> {
  const found = await db.invitation.findFirst({
    where: open(token),
    include: { workspace: { include: WITH_OWN_USER }, invitedBy: true },
  });
  if (!found) return null;
  const { workspaceId, workspace, invitedBy, role, email } = found;
  const isMember = userId !== undefined && (await db.membership.count({ where: { workspaceId, userId } })) > 0;
  const workspaceName = nameFor(userId, workspace);
  return { workspaceId, workspaceName, inviter: invitedBy?.name ?? "Someone", role, email, isMember };
}

/** A member who opens a link keeps their role, and leaves the link for whom it was meant. */
export function acceptInvitation({ db, userId }: SignedInContext, token: string): Promise<{ workspaceId: string }> {
  return db.$transaction(async (tx) => {
    await lockWorkspace(tx, (await requireInvitation(tx, token)).workspaceId);
    const invitation = await requireInvitation(tx, token);
    const { id, workspaceId, role } = invitation;
    requireAddressee(invitation, (await tx.user.findUniqueOrThrow({ where: { id: userId } })).email);
    const { count } = await tx.membership.createMany({ data: { workspaceId, userId, role }, skipDuplicates: true });
    if (count > 0) await tx.invitation.delete({ where: { id } });
    return { workspaceId };
  });
}

/** Keeps the invitation for one sign-up, so that one link cannot make several accounts at once. */
export async function holdInvitation(db: Db, token: string, email: string): Promise<void> {
  const invitation = await requireInvitation(db, token);
  requireAddressee(invitation, email);
  const { count } = await db.invitation.updateMany({
    where: { id: invitation.id, OR: [{ heldAt: null }, { heldAt: { lt: new Date(Date.now() - HOLD_MS) } }] },
    data: { heldAt: new Date() },
  });
  if (count === 0) throw new UserError("conflict", "Someone is signing up with this invitation just now.");
}

export async function releaseInvitation(db: Db, token: string): Promise<void> {
  await db.invitation.updateMany({ where: open(token), data: { heldAt: null } });
}
