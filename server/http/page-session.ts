import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { getSessionUser, type SessionUser } from "../auth";

/** For a page that needs an account. A visitor signs in and comes back to `path`. */
export async function requirePageUser(path: string): Promise<SessionUser> {
  const user = await getSessionUser(await headers());
  return user ?? redirect(path === "/projects" ? "/sign-in" : `/sign-in?${new URLSearchParams({ next: path })}`);
}

/** For the pages that lead to an account. Whoever is signed in already goes on. */
export async function requirePageVisitor(next: string): Promise<void> {
  if (await getSessionUser(await headers())) redirect(next);
}
