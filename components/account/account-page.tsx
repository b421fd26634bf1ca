"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { AppPage } from "../shell/app-page";
import { SettingsSection } from "../shell/settings-section";
import { Button } from "../ui/button";
import { Failure } from "../ui/failure";
import { TextInput } from "../ui/labelled";
import { useForm } from "../ui/use-form";
import { authClient, orThrow } from "./auth-client";
import { NewPassword } from "./form-parts";
import { TokensSection } from "./tokens-section";
import { useUser } from "./user";

function NameSection(): ReactNode {
  const router = useRouter();
  const form = useForm(async (field) => {
    await orThrow(authClient.updateUser({ name: field("name").trim() }));
    router.refresh();
    toast.success("Your name is changed");
  });
  return (
    <SettingsSection title="Profile" intro="How the people in your workspaces see you.">
      <form {...form.props} className="grid max-w-sm gap-4">
        <TextInput
          required
          label="Name"
          name="name"
          autoComplete="name"
          maxLength={100}
          defaultValue={useUser().name}
        />
        <Failure error={form.error} />
        <Button type="submit" busy={form.isPending} className="justify-self-start">
          Save name
        </Button>
      </form>
    </SettingsSection>
  );
}

function PasswordSection(): ReactNode {
  const form = useForm(async (field, element) => {
    await orThrow(authClient.changePassword({ currentPassword: field("current"), newPassword: field("password") }));
    element.reset();
    toast.success("Your password is changed, and your other browsers are signed out");
  });
  return (
    <SettingsSection title="Password" intro="Changing it signs you out everywhere else. Your API tokens stay valid.">
      <form {...form.props} className="grid max-w-sm gap-4">
        <TextInput required label="Current password" name="current" type="password" autoComplete="current-password" />
        <NewPassword label="New password" />
        <Failure error={form.error} />
        <Button type="submit" busy={form.isPending} className="justify-self-start">
          Change password
        </Button>
      </form>
    </SettingsSection>
  );
}

export function AccountPage(): ReactNode {
  return (
    <AppPage title="Your account" intro={useUser().email}>
      <NameSection />
      <PasswordSection />
      <TokensSection />
    </AppPage>
  );
}
