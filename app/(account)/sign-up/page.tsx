import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SignUpClosed, SignUpForm } from "@/components/account/account-form";
import { localPath } from "@/components/account/next-path";
import { getDb } from "@/server/db";
import { requirePageVisitor } from "@/server/http/page-session";
import { isSignUpOpen } from "@/server/services/accounts/server-settings";
import { findInvitation } from "@/server/services/workspaces/accept-invitation";

export const metadata: Metadata = { title: "Sign up" };

export default async function SignUpPage({ searchParams }: PageProps<"/sign-up">): Promise<ReactNode> {
  const next = localPath((await searchParams).next);
  await requirePageVisitor(next);
  const db = getDb();
  const token = /^\/invite\/([\w-]+)$/.exec(next)?.[1];
  const invitation = token && (await findInvitation({ db, userId: undefined }, token));
  if (invitation) return <SignUpForm next={next} invitation={{ ...invitation, token }} />;
  return (await isSignUpOpen(db)) ? <SignUpForm next={next} /> : <SignUpClosed next={next} />;
}
