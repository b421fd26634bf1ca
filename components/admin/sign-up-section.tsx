import { useMutation, useQuery } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { showFailure, trpc } from "../api";
import { SettingsSection } from "../shell/settings-section";
import { Failure } from "../ui/failure";
import { Switch } from "../ui/switch";

const NO_MAIL = (
  <>
    This server sends no mail. To mail invitations and password resets, set{" "}
    <code className="font-mono text-[13px]">SETUPSMITH_SMTP_URL</code> and{" "}
    <code className="font-mono text-[13px]">SETUPSMITH_MAIL_FROM</code>.
  </>
);

export function SignUpSection(): ReactNode {
  const id = useId();
  const { data, error, refetch } = useQuery(trpc.admin.settings.queryOptions());
  const change = useMutation(
    trpc.admin.setSignUpOpen.mutationOptions({ onSuccess: () => refetch(), onError: showFailure }),
  );
  return (
    <SettingsSection title="Sign-up" intro="Invitations to a workspace work either way.">
      <Failure error={error} />
      {data && (
        <>
          <div className="flex items-center gap-3">
            <Switch id={id} checked={data.signUpOpen} onCheckedChange={(open) => change.mutate({ open })} />
            <label htmlFor={id} className="font-medium">
              Anyone who reaches this server can create an account
            </label>
          </div>
          <p className="text-muted">{data.hasMail ? "Invitations and password resets are sent by mail." : NO_MAIL}</p>
        </>
      )}
    </SettingsSection>
  );
}
