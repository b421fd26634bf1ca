import { isId, requireWorkspace, type SignedInContext } from "../../access";
import { UserError } from "../../errors";
import type { Role } from "../../generated/prisma/client";
import { invitationMail } from "../../mail/messages";
import { type Delivery, sendMail } from "../../mail/send-mail";
import { getSettings } from "../../settings";
import { hashToken, newToken } from "../../tokens";
import { limitRate } from "../rate-limits";
import { changeWorkspace } from "./change-workspace";

const VALID_DAYS = 7;
const MAX_OPEN = 100;

export type InvitationRequest = { workspaceId: string; role: Role; email?: string };

/** `link` is shown this once. It is only a path where the server has no public address. */
export type NewInvitation = { id: string; link: string; mail: Delivery };

export type InvitationSummary = { id: string; role: Role; email: string | null; createdAt: string; expiresAt: string };

/** Makes a link for one person. With an address, only that account can use it, and it is mailed there. */
export async function invite(ctx: SignedInContext, request: InvitationRequest): Promise<NewInvitation> {
  const { workspaceId, role, email } = request;
  if (email) await limitRate(ctx.db, "mails", ctx.userId);
  const token = newToken();
  const { id, workspace, invitedBy } = await changeWorkspace(ctx, workspaceId, "manage", async (tx) => {
    if (email && (await tx.membership.count({ where: { workspaceId, user: { email } } })) > 0) {
      throw new UserError("conflict", `${email} is a member already.`);
    }
    const replaced = [{ expiresAt: { lte: new Date() } }, ...(email ? [{ email }] : [])];
    await tx.invitation.deleteMany({ where: { workspaceId, OR: replaced } });
    if ((await tx.invitation.count({ where: { workspaceId } })) >= MAX_OPEN) {
      throw new UserError("conflict", `A workspace can have ${MAX_OPEN} open invitations. Revoke some first.`);
    }
    const expiresAt = new Date(Date.now() + VALID_DAYS * 86_400_000);
    return tx.invitation.create({
      data: { workspaceId, role, email, expiresAt, tokenHash: hashToken(token), invitedById: ctx.userId },
      include: { workspace: true, invitedBy: true },
    });
  });
  const path = `/invite/${token}`;
  const words = { inviter: invitedBy?.name ?? "", workspace: workspace.name, role, path, days: VALID_DAYS };
  const mail: Delivery = email ? await sendMail(email, invitationMail(words)) : { status: "none" };
  return { id, link: (getSettings().publicUrl ?? "") + path, mail };
}

export async function listInvitations(ctx: SignedInContext, workspaceId: string): Promise<InvitationSummary[]> {
  await requireWorkspace(ctx, workspaceId, "manage");
  const open = await ctx.db.invitation.findMany({
    where: { workspaceId, expiresAt: { gt: new Date() } },
    orderBy: { createdAt: "desc" },
  });
  return open.map(({ id, role, email, createdAt, expiresAt }) => ({
    id,
    role,
    email,
    createdAt: createdAt.toISOString(),
    expiresAt: expiresAt.toISOString(),
  }));
}

export async function revokeInvitation(ctx: SignedInContext, workspaceId: string, id: string): Promise<void> {
  await changeWorkspace(ctx, workspaceId, "manage", async (tx) => {
    const isRevoked = isId(id) && (await tx.invitation.deleteMany({ where: { id, workspaceId } })).count > 0;
    if (!isRevoked) throw new UserError("not-found", "This invitation has been used or revoked already.");
  });
}
