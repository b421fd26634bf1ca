import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AccountForm } from "@/components/account/account-form";

export const metadata: Metadata = { title: "Sign up" };

export default function SignUpPage(): ReactNode {
  return <AccountForm mode="sign-up" />;
}
