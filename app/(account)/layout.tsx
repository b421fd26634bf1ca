import { headers } from "next/headers";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { AccountFrame } from "@/components/account/account-frame";
import { getSessionUser } from "@/server/auth";

export default async function AccountLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  if (await getSessionUser(await headers())) redirect("/projects");
  return <AccountFrame>{children}</AccountFrame>;
}
