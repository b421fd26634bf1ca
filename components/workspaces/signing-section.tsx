import { useQuery } from "@tanstack/react-query";
import { KeyRound, Trash2 } from "lucide-react";
import { Fragment, type ReactNode, useState } from "react";
import type { SigningView } from "@/server/routers";
import { api, trpc } from "../api";
import { formatDay } from "../format";
import { SettingsSection } from "../shell/settings-section";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Failure } from "../ui/failure";
import { FormDialog } from "../ui/form-dialog";
import { KeyDialog } from "./key-dialog";

const WARN_DAYS = 30;
const DAY_MS = 24 * 60 * 60 * 1000;

function Certificate({ subject, issuer, expiresAt, thumbprint, fault }: NonNullable<SigningView["key"]>): ReactNode {
  const rows = {
    Subject: subject,
    Issuer: issuer,
    Expires: formatDay(expiresAt),
    Thumbprint: <code className="font-mono text-[13px]">{thumbprint}</code>,
  };
  return (
    <>
      <dl className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-6 gap-y-2">
        {Object.entries(rows).map(([name, value]) => (
          <Fragment key={name}>
            <dt className="text-muted">{name}</dt>
            <dd className="wrap-anywhere">{value}</dd>
          </Fragment>
        ))}
      </dl>
      {fault && <Callout severity="error">{fault}</Callout>}
      {!fault && Date.parse(expiresAt) - Date.now() < WARN_DAYS * DAY_MS && (
        <Callout severity="warning">
          It expires within {WARN_DAYS} days. After that, builds that sign will fail.
        </Callout>
      )}
    </>
  );
}

function withoutKey(mayUseCommand: boolean, isOwner: boolean): string {
  if (mayUseCommand) return "This server signs for the workspace. A key of your own would be used instead.";
  return `There is no key, so Windows shows an unknown publisher.${isOwner ? "" : " An owner can add one."}`;
}

export function SigningSection({ workspaceId, isOwner }: { workspaceId: string; isOwner: boolean }): ReactNode {
  const { data, error, refetch } = useQuery({ ...trpc.signing.get.queryOptions({ workspaceId }), gcTime: 0 });
  const [asked, setAsked] = useState<"upload" | "remove">();
  const close = (): void => setAsked(undefined);
  async function remove(): Promise<void> {
    await api.signing.remove.mutate({ workspaceId });
    await refetch();
  }
  return (
    <SettingsSection
      title="Signing"
      intro="A signature tells Windows who made an installer. Everyone who can build here signs with this key."
    >
      <Failure error={error} />
      {data && (data.key ? <Certificate {...data.key} /> : <p>{withoutKey(data.mayUseCommand, isOwner)}</p>)}
      {data?.key && !data.hasTimeStamps && (
        <Callout severity="notice">
          This server has no time-stamp server, so signatures end with the certificate. Its operator can set one.
        </Callout>
      )}
      {data && isOwner && (
        <div className="flex flex-wrap gap-3">
          <Button icon={KeyRound} onClick={() => setAsked("upload")}>
            {data.key ? "Replace key" : "Add key"}
          </Button>
          {data.key && (
            <Button icon={Trash2} className="text-danger" onClick={() => setAsked("remove")}>
              Remove key
            </Button>
          )}
        </div>
      )}
      {asked === "upload" && <KeyDialog workspaceId={workspaceId} onChange={refetch} onClose={close} />}
      {asked === "remove" && (
        <FormDialog danger title="Remove the signing key?" action="Remove" onSubmit={remove} onClose={close}>
          <p>It is deleted from the server, and builds that wait for it fail. Finished installers stay signed.</p>
        </FormDialog>
      )}
    </SettingsSection>
  );
}
