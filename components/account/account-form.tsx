"use client";

import type { ReactNode } from "react";
import type { InvitationView } from "@/server/routers";
import { projectsPath } from "../projects/paths";
import { Button } from "../ui/button";
import { Failure } from "../ui/failure";
import { TextInput } from "../ui/labelled";
import { useForm } from "../ui/use-form";
import { authClient, orThrow } from "./auth-client";
import { FormTitle, NewPassword, TextLink } from "./form-parts";
import { withNext } from "./next-path";

export function SignInForm({ next }: { next: string }): ReactNode {
  const form = useForm(async (field) => {
    await orThrow(authClient.signIn.email({ email: field("email"), password: field("password") }));
    location.assign(next);
  });
  return (
    <form {...form.props} className="grid gap-4">
      <FormTitle>Welcome back</FormTitle>
      <TextInput required label="Email" name="email" type="email" autoComplete="email" />
      <TextInput required label="Password" name="password" type="password" autoComplete="current-password" />
      <Failure error={form.error} />
      <Button type="submit" variant="primary" busy={form.isPending || form.isSuccess} className="mt-2">
        Sign in
      </Button>
      <p className="text-center text-muted">
        New to Setupsmith? <TextLink href={withNext("/sign-up", next)}>Create an account</TextLink>
      </p>
      <p className="text-center">
        <TextLink href="/forgot-password">Forgot your password?</TextLink>
      </p>
    </form>
  );
}

type SignUpProps = { next: string; invitation?: InvitationView & { token: string } };

/** With an invitation, the new account joins its workspace at once. */
export function SignUpForm({ next, invitation }: SignUpProps): ReactNode {
  const form = useForm(async (field) => {
    const account = { name: field("name").trim(), email: field("email"), password: field("password") };
    await orThrow(authClient.signUp.email(account, { body: { invitation: invitation?.token } }));
    location.assign(invitation ? projectsPath(invitation.workspaceId) : next);
  });
  return (
    <form {...form.props} className="grid gap-4">
      <FormTitle>Create your account</FormTitle>
      {invitation && <p className="-mt-4 wrap-anywhere text-muted">You will join {invitation.workspaceName}.</p>}
      <TextInput required label="Name" name="name" autoComplete="name" maxLength={100} />
      <TextInput
        required
        label="Email"
        name="email"
        type="email"
        autoComplete="email"
        defaultValue={invitation?.email ?? ""}
      />
      <NewPassword label="Password" />
      <Failure error={form.error} />
      <Button type="submit" variant="primary" busy={form.isPending || form.isSuccess} className="mt-2">
        Create account
      </Button>
      <p className="text-center text-muted">
        Already have an account? <TextLink href={withNext("/sign-in", next)}>Sign in</TextLink>
      </p>
    </form>
  );
}

export function SignUpClosed({ next }: { next: string }): ReactNode {
  return (
    <div className="grid gap-4">
      <FormTitle>Sign-up is closed</FormTitle>
      <p>This server takes new accounts by invitation only. Ask the owner of a workspace for a link.</p>
      <p className="text-muted">
        Already have an account? <TextLink href={withNext("/sign-in", next)}>Sign in</TextLink>
      </p>
    </div>
  );
}
