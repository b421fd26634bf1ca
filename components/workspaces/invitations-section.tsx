import { useMutation, useQuery } from "@tanstack/react-query";
import { Link2, Mail } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { NewInvitation } from "@/server/routers";
import { api, showFailure, trpc } from "../api";
import { formatDay } from "../format";
import { SettingsSection } from "../shell/settings-section";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { CopyField } from "../ui/copy-field";
import { Failure } from "../ui/failure";
import { Labelled, TextInput } from "../ui/labelled";
import { useForm } from "../ui/use-form";
import { ROLES, type Role, RoleSelect } from "./roles";

type Made = NewInvitation & { email: string | undefined };

function outcomeOf({ mail, email }: Made): string {
  if (mail.status === "failed") return `The mail to ${email} was not sent. ${mail.cause} Pass this link on yourself.`;
  if (mail.status === "sent") return `The invitation was mailed to ${email}. You can also pass this link on yourself.`;
  return email ? `This server sends no mail, so pass this link on to ${email}.` : "Pass this link on to one person.";
}

function NewLink({ made }: { made: Made }): ReactNode {
  const link = new URL(made.link, location.origin).href;
  return (
    <Callout severity={made.mail.status === "failed" ? "warning" : "notice"}>
      <p className="mb-2">{outcomeOf(made)} It is shown only now.</p>
      <CopyField label="Invitation link" text={link} what="the link" />
    </Callout>
  );
}

export function InvitationsSection({ workspaceId }: { workspaceId: string }): ReactNode {
  const { data: open, error, refetch } = useQuery(trpc.invitation.list.queryOptions({ workspaceId }));
  const [role, setRole] = useState<Role>("editor");
  const [email, setEmail] = useState("");
  const [made, setMade] = useState<Made>();
  const revoke = useMutation(
    trpc.invitation.revoke.mutationOptions({ onSettled: () => refetch(), onError: showFailure }),
  );
  const form = useForm(async () => {
    const request = { workspaceId, role, email: email.trim() || undefined };
    setMade({ ...(await api.invitation.create.mutate(request)), email: request.email });
    setEmail("");
    await refetch();
  });

  return (
    <SettingsSection
      title="Invitations"
      intro="Each admits one person within 7 days. With an email address, only that account can use it."
    >
      <form {...form.props} className="grid items-end gap-3 sm:grid-cols-[1fr_7rem_auto]">
        <TextInput
          label="Email (optional)"
          type="email"
          value={email}
          onChange={(event) => setEmail(event.target.value)}
        />
        <Labelled label="Role">{(id) => <RoleSelect id={id} value={role} onChange={setRole} />}</Labelled>
        <Button type="submit" variant="primary" busy={form.isPending}>
          Invite
        </Button>
      </form>
      <Failure error={form.error ?? error} />
      {made && open?.some(({ id }) => id === made.id) && <NewLink made={made} />}
      <ul aria-label="Open invitations" className="divide-y empty:hidden">
        {open?.map(({ id, email, role, expiresAt }) => (
          <li key={id} className="flex flex-wrap items-center justify-end gap-x-3 gap-y-1 py-2">
            {email ? (
              <Mail aria-hidden className="size-4 text-muted" />
            ) : (
              <Link2 aria-hidden className="size-4 text-muted" />
            )}
            <span className="min-w-0 flex-1 basis-56 truncate">{email ?? "Whoever has the link"}</span>
            <Badge>{ROLES[role].label}</Badge>
            <span className="text-[13px] text-muted">until {formatDay(expiresAt)}</span>
            <Button size="small" onClick={() => revoke.mutate({ workspaceId, invitationId: id })}>
              Revoke
            </Button>
          </li>
        ))}
      </ul>
    </SettingsSection>
  );
}
