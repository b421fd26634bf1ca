import type { Role } from "../generated/prisma/client";
import { siteAddress } from "../site-address";

/** Mail is plain text only, so markup in a name is never drawn. */
export type Message = { subject: string; text: string };

const AS_ROLE = { owner: "an owner", editor: "an editor", viewer: "a viewer" };

function oneLine(name: string): string {
  return name.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ");
}

type InvitationWords = { inviter: string; workspace: string; role: Role; path: string; days: number };

export function invitationMail({ inviter, workspace, role, path, days }: InvitationWords): Message {
  const subject = `${oneLine(inviter)} invited you to "${oneLine(workspace)}" on Setupsmith`;
  const paragraphs = [
    `${subject}, as ${AS_ROLE[role]}. To join, open this link:`,
    siteAddress(path),
    `It works once, for ${days} days. If you did not expect it, you can ignore this mail.`,
  ];
  return { subject, text: paragraphs.join("\n\n") };
}

export function passwordResetMail(path: string): Message {
  const paragraphs = [
    "To choose a new password for your Setupsmith account, open this link:",
    siteAddress(path),
    "It works once, for an hour. If you did not ask for it, ignore this mail and your password stays as it is.",
  ];
  return { subject: "Reset your Setupsmith password", text: paragraphs.join("\n\n") };
}
