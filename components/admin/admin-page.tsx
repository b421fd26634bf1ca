"use client";

import type { ReactNode } from "react";
import { useUser } from "../account/user";
import { AppPage } from "../shell/app-page";
import { DeadEnd } from "../shell/dead-end";
import { AccountsSection } from "./accounts-section";
import { SignUpSection } from "./sign-up-section";
import { StatusSections } from "./status-sections";

export function AdminPage(): ReactNode {
  if (!useUser().isAdmin) {
    return <DeadEnd title="This page is for administrators">Your account does not administer this server.</DeadEnd>;
  }
  return (
    <AppPage title="Administration" intro="How the whole server is doing, and who may use it.">
      <StatusSections />
      <SignUpSection />
      <AccountsSection />
    </AppPage>
  );
}
