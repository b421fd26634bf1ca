import { headers } from "next/headers";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { UserProvider } from "@/components/account/user";
import { getSessionUser } from "@/server/auth";

export default async function SignedInLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const user = await getSessionUser(await headers());
  if (!user) redirect("/sign-in");
  return <UserProvider user={user}>{children}</UserProvider>;
}
