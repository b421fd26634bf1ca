import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { TokenView } from "@/server/services/accounts/api-tokens";
import { api, queryClient, trpc } from "../api";
import { formatDay, projectTitle } from "../format";
import { SettingsSection } from "../shell/settings-section";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { FormDialog } from "../ui/form-dialog";
import { Pending } from "../ui/pending";
import { TimeAgo } from "../ui/time-ago";
import { TokenDialog } from "./token-dialog";

function placeInWords({ place }: TokenView): string {
  if (!place) return "All your workspaces";
  if (place.name === null) return `A ${place.kind} that you no longer have`;
  return `Only the ${place.kind} “${projectTitle(place.name)}”`;
}

function RevokeButton({ id: tokenId, name }: TokenView): ReactNode {
  const [isAsking, setAsking] = useState(false);
  async function revoke(): Promise<void> {
    await api.token.revoke.mutate({ tokenId });
    await queryClient.invalidateQueries(trpc.token.list.queryFilter());
  }
  return (
    <>
      <Button size="small" aria-label={`Revoke ${name}`} onClick={() => setAsking(true)}>
        Revoke
      </Button>
      {isAsking && (
        <FormDialog
          danger
          title="Revoke this token?"
          action="Revoke for good"
          onSubmit={revoke}
          onClose={() => setAsking(false)}
        >
          <p>Pipelines that use it stop working at once. This cannot be undone.</p>
        </FormDialog>
      )}
    </>
  );
}

function TokenRow({ token }: { token: TokenView }): ReactNode {
  const { name, start, scopes, lastUsedAt } = token;
  const expiry = new Date(token.expiresAt);
  const hasExpired = expiry <= new Date();
  return (
    <li className="flex items-center gap-3 py-2">
      <div className="grid min-w-0 flex-1 gap-1">
        <p className="flex flex-wrap items-center gap-1.5">
          <span className="mr-1 font-medium wrap-anywhere">{name}</span>
          {scopes.map((scope) => (
            <Badge key={scope}>{scope}</Badge>
          ))}
          {hasExpired && <Badge tone="caution">Expired</Badge>}
        </p>
        <p className="text-[13px] wrap-anywhere text-muted">
          <code className="font-mono text-xs">{start}…</code> · {placeInWords(token)}
        </p>
        <p className="text-[13px] text-muted">
          {hasExpired ? "Expired" : "Expires"} {formatDay(expiry)} ·{" "}
          {lastUsedAt ? (
            <>
              Last used <TimeAgo iso={lastUsedAt} />
            </>
          ) : (
            "Never used"
          )}
        </p>
      </div>
      <RevokeButton {...token} />
    </li>
  );
}

export function TokensSection(): ReactNode {
  const { data: tokens, error } = useQuery(trpc.token.list.queryOptions());
  const [isCreating, setCreating] = useState(false);
  return (
    <SettingsSection
      title="API tokens"
      intro="For pipelines and the command line. A token never does more than your role allows."
    >
      {!tokens && <Pending error={error} />}
      {tokens?.length === 0 && <p className="text-muted">You have no tokens.</p>}
      {!!tokens?.length && (
        <ul className="-my-2 divide-y">
          {tokens.map((token) => (
            <TokenRow key={token.id} token={token} />
          ))}
        </ul>
      )}
      <Button icon={Plus} className="justify-self-start" onClick={() => setCreating(true)}>
        New token
      </Button>
      {isCreating && <TokenDialog onClose={() => setCreating(false)} />}
    </SettingsSection>
  );
}
