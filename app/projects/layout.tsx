import { headers } from "next/headers";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { getSessionUser } from "@/server/auth";

export default async function SignedInLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  if (!(await getSessionUser(await headers()))) redirect("/sign-in");
  return children;
}
