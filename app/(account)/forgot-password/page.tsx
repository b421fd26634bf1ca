import type { Metadata } from "next";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { ForgotPasswordForm } from "@/components/account/password-reset";
import { getSettings } from "@/server/settings";

export const metadata: Metadata = { title: "Reset your password" };

export default async function ForgotPasswordPage(): Promise<ReactNode> {
  await connection(); // There are no settings while the app is built.
  return <ForgotPasswordForm hasMail={getSettings().mail !== undefined} />;
}
