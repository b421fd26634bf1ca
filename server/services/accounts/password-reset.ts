import type { Auth } from "better-auth";
import type { Db } from "../../db";
import { passwordResetMail } from "../../mail/messages";
import { sendMail } from "../../mail/send-mail";
import { siteAddress } from "../../site-address";
import { newToken } from "../../tokens";

export const RESET_LINK_SECONDS = 3600;

const resetPath = (token: string): string => `/reset-password/${token}`;

/** Does not wait for the mail server, whose delay or failure would tell a stranger that the account exists. */
export async function mailResetLink({ user, token }: { user: { email: string }; token: string }): Promise<void> {
  void sendMail(user.email, passwordResetMail(resetPath(token)));
}

/** The link that mail would bring, for an administrator to pass on. */
export async function createResetLink(auth: Auth, userId: string): Promise<string> {
  const token = newToken();
  const { internalAdapter } = await auth.$context;
  await internalAdapter.createVerificationValue({
    identifier: `reset-password:${token}`,
    value: userId,
    expiresAt: new Date(Date.now() + RESET_LINK_SECONDS * 1000),
  });
  return siteAddress(resetPath(token));
}

/** A new password ends the links that were made for the old one. */
export async function forgetResetLinks(db: Db, userId: string): Promise<void> {
  await db.verification.deleteMany({ where: { value: userId } });
}

/** A reset may be how someone takes a stolen account back, so nothing that the thief made may outlast it. */
export async function afterPasswordReset(db: Db, userId: string): Promise<void> {
  await forgetResetLinks(db, userId);
  await db.apiToken.deleteMany({ where: { userId } });
}
