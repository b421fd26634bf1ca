import type { Metadata } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { InvitationPage } from "@/components/workspaces/invitation-page";
import { getSessionUser } from "@/server/auth";
import { getDb } from "@/server/db";
import { findInvitation } from "@/server/services/workspaces/accept-invitation";

export const metadata: Metadata = { title: "Invitation" };

export default async function Invitation({ params }: PageProps<"/invite/[token]">): Promise<ReactNode> {
  const { token } = await params;
  const user = await getSessionUser(await headers());
  return <InvitationPage token={token} invitation={await findInvitation({ db: getDb(), userId: user?.id }, token)} />;
}
