import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { getSessionUser } from "@/server/auth";

export default async function HomePage(): Promise<never> {
  redirect((await getSessionUser(await headers())) ? "/projects" : "/sign-up");
}
