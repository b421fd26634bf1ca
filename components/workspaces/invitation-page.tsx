"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import type { InvitationView } from "@/server/routers";
import { authClient, orThrow } from "../account/auth-client";
import { FormTitle, TextLink } from "../account/form-parts";
import { withNext } from "../account/next-path";
import { useOptionalUser } from "../account/user";
import { api } from "../api";
import { projectsPath } from "../projects/paths";
import { Button, buttonClass } from "../ui/button";
import { Callout } from "../ui/callout";
import { Failure } from "../ui/failure";
import { useForm } from "../ui/use-form";
import { ROLES } from "./roles";

function Answer({ token, invitation }: { token: string; invitation: InvitationView }): ReactNode {
  const user = useOptionalUser();
  const here = `/invite/${token}`;
  const isForAnother = invitation.email !== null && invitation.email !== user?.email;
  const form = useForm(async () => {
    if (isForAnother) await orThrow(authClient.signOut());
    else await api.invitation.accept.mutate({ token });
    location.assign(isForAnother ? here : projectsPath(invitation.workspaceId));
  });

  if (!user) {
    return (
      <>
        <Link href={withNext("/sign-up", here)} className={buttonClass({ variant: "primary" })}>
          Create an account and join
        </Link>
        <Link href={withNext("/sign-in", here)} className={buttonClass()}>
          Sign in
        </Link>
      </>
    );
  }
  if (invitation.isMember) {
    return (
      <Callout severity="notice">
        You are a member already. <TextLink href={projectsPath(invitation.workspaceId)}>Show its projects</TextLink>
      </Callout>
    );
  }
  return (
    <form {...form.props} className="grid gap-4">
      {isForAnother && (
        <Callout severity="warning">
          It is for {invitation.email}, and you are signed in as {user.email}.
        </Callout>
      )}
      <Failure error={form.error} />
      <Button type="submit" variant="primary" busy={form.isPending || form.isSuccess}>
        {isForAnother ? "Sign out" : "Join workspace"}
      </Button>
    </form>
  );
}

export function InvitationPage({ token, invitation }: { token: string; invitation: InvitationView | null }): ReactNode {
  if (!invitation) {
    return (
      <div className="grid gap-4">
        <FormTitle>This invitation no longer works</FormTitle>
        <p>It has expired, or has been used or revoked. Ask for a new one.</p>
        <TextLink href="/projects">Go to your projects</TextLink>
      </div>
    );
  }
  const { workspaceName, inviter, role } = invitation;
  return (
    <div className="grid gap-4 wrap-anywhere">
      <FormTitle>Join {workspaceName}</FormTitle>
      <p>{inviter} has invited you to this workspace.</p>
      <p className="rounded-lg bg-sunken px-3.5 py-3">
        <b className="block font-semibold">Your role: {ROLES[role].label}</b>
        {role === "owner" && `${ROLES.editor.help} `}
        {ROLES[role].help}
      </p>
      <Answer token={token} invitation={invitation} />
    </div>
  );
}
