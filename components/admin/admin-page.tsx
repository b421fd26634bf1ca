"use client";

import type { ReactNode } from "react";
import { useUser } from "../account/user";
import { AppPage } from "../shell/app-page";
import { DeadEnd } from "../shell/dead-end";
import { AccountsSection } from "./accounts-section";
import { SignUpSection } from "./sign-up-section";

export function AdminPage(): ReactNode {
  if (!useUser().isAdmin) {
    return <DeadEnd title="This page is for administrators">Your account does not administer this server.</DeadEnd>;
  }
  return (
    <AppPage title="Administration" intro="Settings for the whole server.">
      <SignUpSection />
      <AccountsSection />
    </AppPage>
  );
}
