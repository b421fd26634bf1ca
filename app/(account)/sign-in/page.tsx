import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SignInForm } from "@/components/account/account-form";
import { localPath } from "@/components/account/next-path";
import { requirePageVisitor } from "@/server/http/page-session";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({ searchParams }: PageProps<"/sign-in">): Promise<ReactNode> {
  const next = localPath((await searchParams).next);
  await requirePageVisitor(next);
  return <SignInForm next={next} />;
}
