import { useMutation, useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { TokenView } from "@/server/services/accounts/api-tokens";
import { queryClient, showFailure, trpc } from "../api";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Pending } from "../ui/pending";
import { TimeAgo } from "../ui/time-ago";
import { SettingsSection } from "./settings-section";
import { TokenDialog } from "./token-dialog";

function placeInWords({ place }: TokenView): string {
  if (!place) return "All your workspaces";
  if (place.name === null) return `A ${place.kind} that you no longer have`;
  return `Only the ${place.kind} “${place.name || "Untitled project"}”`;
}

function RevokeButton({ id, name }: TokenView): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const { mutate, isPending } = useMutation(
    trpc.token.revoke.mutationOptions({
      onError: showFailure,
      onSettled: () => queryClient.invalidateQueries(trpc.token.list.queryFilter()),
    }),
  );
  if (!isAsking) {
    return (
      <Button size="small" aria-label={`Revoke ${name}`} onClick={() => setAsking(true)}>
        Revoke
      </Button>
    );
  }
  return (
    <>
      <Button size="small" busy={isPending} className="text-danger" onClick={() => mutate({ tokenId: id })}>
        Revoke for good
      </Button>
      <Button size="small" autoFocus onClick={() => setAsking(false)}>
        Keep it
      </Button>
    </>
  );
}

function TokenRow({ token }: { token: TokenView }): ReactNode {
  const { name, start, scopes, lastUsedAt } = token;
  const expiry = new Date(token.expiresAt);
  const hasExpired = expiry <= new Date();
  return (
    <li className="flex items-center gap-2 p-3">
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
          {hasExpired ? "Expired" : "Expires"} {expiry.toLocaleDateString("en", { dateStyle: "medium" })} ·{" "}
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
        <ul className="divide-y rounded-lg border">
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
