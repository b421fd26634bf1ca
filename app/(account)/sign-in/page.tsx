import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AccountForm } from "@/components/account/account-form";

export const metadata: Metadata = { title: "Sign in" };

export default function SignInPage(): ReactNode {
  return <AccountForm mode="sign-in" />;
}
