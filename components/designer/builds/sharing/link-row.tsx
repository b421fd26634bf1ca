import { type ReactNode, useState } from "react";
import type { LinkView } from "@/server/services/downloads/links";
import { api } from "../../../api";
import { formatCount } from "../../../format";
import { Badge } from "../../../ui/badge";
import { Button } from "../../../ui/button";
import { CopyButton } from "../../../ui/copy-button";
import { Select } from "../../../ui/select";
import { useDesigner } from "../../state/designer-context";
import { useSharingChange } from "./use-sharing-change";

const DAY_MS = 24 * 60 * 60_000;
const NEVER = { value: "never", label: "Never expires" };
const LIFETIMES = [1, 7, 30, 90].map((days) => ({
  value: String(days),
  label: `Expires in ${formatCount(days, "day")}`,
}));

export function addressOf({ address }: LinkView): string {
  return new URL(address, location.origin).href;
}

function expiryInWords({ expiresAt, state }: LinkView): string {
  if (!expiresAt) return NEVER.label;
  const time = new Date(expiresAt).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });
  return `${state === "expired" ? "Expired" : "Expires"} ${time}`;
}

function LinkControls({ link }: { link: LinkView }): ReactNode {
  const { mutate, isPending } = useSharingChange();
  const [isRevoking, setRevoking] = useState(false);
  function setLifetime(days: string): void {
    const expiresAt = days === NEVER.value ? null : new Date(Date.now() + Number(days) * DAY_MS).toISOString();
    mutate(() => api.download.setExpiry.mutate({ linkId: link.id, expiresAt }));
  }
  if (isRevoking) {
    return (
      <>
        <span className="text-[13px]">This cannot be undone.</span>
        <Button
          busy={isPending}
          className="text-danger"
          onClick={() => mutate(() => api.download.revoke.mutate({ linkId: link.id }))}
        >
          Revoke for good
        </Button>
        <Button autoFocus onClick={() => setRevoking(false)}>
          Keep it
        </Button>
      </>
    );
  }
  const set = link.expiresAt ? [{ value: "set", label: expiryInWords(link) }] : [];
  return (
    <>
      <div className="w-68 min-w-0">
        <Select
          aria-label="Expiry"
          value={link.expiresAt ? "set" : NEVER.value}
          options={[...set, NEVER, ...LIFETIMES]}
          onChange={setLifetime}
        />
      </div>
      <Button onClick={() => setRevoking(true)}>Revoke</Button>
    </>
  );
}

export function LinkRow({ link, label }: { link: LinkView; label: string }): ReactNode {
  const { canEdit } = useDesigner();
  const [address, count] = [addressOf(link), formatCount(link.downloads, "download")];
  if (link.state === "revoked") {
    return (
      <div className="flex items-center gap-2 rounded-lg border px-3 py-2 text-muted">
        <s className="min-w-0 flex-1 truncate font-mono text-xs">{address}</s>
        <span className="text-[13px]">{count}</span>
        <Badge>Revoked</Badge>
      </div>
    );
  }
  return (
    <div className="grid grid-cols-1 gap-2 rounded-lg border p-3">
      <div className="flex items-center gap-2">
        <a
          href={address}
          target="_blank"
          rel="noreferrer"
          aria-label={`${label}: ${address}`}
          className="min-w-0 flex-1 truncate font-mono text-xs text-accent-ink hover:underline"
        >
          {address}
        </a>
        {link.state === "expired" && <Badge tone="caution">Expired</Badge>}
        <CopyButton text={address} what="the address" />
      </div>
      <div className="flex items-center gap-2">
        <span className="mr-auto shrink-0 text-[13px] text-muted">{count}</span>
        {canEdit ? <LinkControls link={link} /> : <span className="text-[13px] text-muted">{expiryInWords(link)}</span>}
      </div>
    </div>
  );
}
