import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { getSessionUser } from "@/server/auth";
import { getDb } from "@/server/db";
import { isSignUpOpen } from "@/server/services/accounts/server-settings";

export default async function HomePage(): Promise<never> {
  if (await getSessionUser(await headers())) redirect("/projects");
  redirect((await isSignUpOpen(getDb())) ? "/sign-up" : "/sign-in");
}
