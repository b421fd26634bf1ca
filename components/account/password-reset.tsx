"use client";

import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Failure } from "../ui/failure";
import { TextInput } from "../ui/labelled";
import { useForm } from "../ui/use-form";
import { authClient, orThrow } from "./auth-client";
import { FormTitle, NewPassword, TextLink } from "./form-parts";

export function ForgotPasswordForm({ hasMail }: { hasMail: boolean }): ReactNode {
  const form = useForm((field) => orThrow(authClient.requestPasswordReset({ email: field("email") })));
  return (
    <form {...form.props} className="grid gap-4">
      <FormTitle>Reset your password</FormTitle>
      {hasMail ? (
        <>
          <TextInput required label="Email" name="email" type="email" autoComplete="email" />
          <Failure error={form.error} />
          {form.isSuccess && (
            <Callout severity="notice">
              If that address has an account, a link is on its way. If none arrives, this server's administrator can
              make you one.
            </Callout>
          )}
          <Button type="submit" variant="primary" busy={form.isPending} className="mt-2">
            Send me a link
          </Button>
        </>
      ) : (
        <>
          <p>This server sends no mail. Ask its administrator for a link, which this command prints:</p>
          <code className="rounded-lg bg-sunken px-3 py-2 font-mono text-[13px]">
            setupsmith admin reset-password EMAIL
          </code>
        </>
      )}
      <p>
        <TextLink href="/sign-in">Back to sign-in</TextLink>
      </p>
    </form>
  );
}

export function ResetPasswordForm({ token }: { token: string }): ReactNode {
  const form = useForm((field) => orThrow(authClient.resetPassword({ token, newPassword: field("password") })));
  if (form.isSuccess) {
    return (
      <div className="grid gap-4">
        <FormTitle>Your password is changed</FormTitle>
        <p>You have been signed out everywhere.</p>
        <Button variant="primary" onClick={() => location.assign("/sign-in")}>
          Sign in
        </Button>
      </div>
    );
  }
  return (
    <form {...form.props} className="grid gap-4">
      <FormTitle>Choose a new password</FormTitle>
      <NewPassword label="New password" />
      <Failure error={form.error} />
      <Button type="submit" variant="primary" busy={form.isPending} className="mt-2">
        Set password
      </Button>
      {form.error && <TextLink href="/forgot-password">Ask for a new link</TextLink>}
    </form>
  );
}
