import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AccountPage } from "@/components/account/account-page";
import { requirePageUser } from "@/server/http/page-session";

export const metadata: Metadata = { title: "Your account" };

export default async function Account(): Promise<ReactNode> {
  await requirePageUser("/account");
  return <AccountPage />;
}
