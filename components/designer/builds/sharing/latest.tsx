import { useQuery } from "@tanstack/react-query";
import { Rss } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { BuildView } from "@/server/routers";
import type { LatestView } from "@/server/services/downloads/releases";
import { api, trpc } from "../../../api";
import { Button } from "../../../ui/button";
import { CopyButton } from "../../../ui/copy-button";
import { Dialog } from "../../../ui/dialog";
import { Pending } from "../../../ui/pending";
import { useDesigner } from "../../state/designer-context";
import { addressOf, LinkRow } from "./link-row";
import { useSharingChange } from "./use-sharing-change";

function Release({
  build: { number, version, configuration },
  address,
}: {
  build: BuildView;
  address: string;
}): ReactNode {
  const query = configuration && `?${new URLSearchParams({ configuration })}`;
  const addresses = { "Direct file": `${address}/download${query}`, "Update feed": `${address}/feed.json${query}` };
  return (
    <li className="px-3 py-2">
      <p className="font-medium wrap-anywhere">
        {configuration && `${configuration}: `}
        {version} <span className="font-normal text-muted">from build {number}</span>
      </p>
      {Object.entries(addresses).map(([label, text]) => (
        <div key={label} className="flex items-center gap-2 text-xs">
          <span className="w-20 shrink-0 text-muted">{label}</span>
          <code title={text} className="min-w-0 flex-1 truncate font-mono">
            {text}
          </code>
          <CopyButton text={text} what={`the address of the ${label.toLowerCase()}`} />
        </div>
      ))}
    </li>
  );
}

export function LatestLink({ latest: { link, builds } }: { latest: LatestView }): ReactNode {
  const { projectId, canEdit } = useDesigner();
  const { mutate, isPending } = useSharingChange();
  if (!link) {
    return (
      canEdit && (
        <Button
          className="justify-self-start"
          busy={isPending}
          onClick={() => mutate(() => api.download.createLatestLink.mutate({ projectId }))}
        >
          Create the latest link
        </Button>
      )
    );
  }
  return (
    <>
      <LinkRow link={link} label="Latest page" />
      <ul className="divide-y rounded-lg border empty:hidden">
        {builds.map((build) => (
          <Release key={build.id} build={build} address={addressOf(link)} />
        ))}
      </ul>
    </>
  );
}

/** Or the dialog would focus a Copy button, whose tooltip then takes the first Escape. */
function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}

function LatestDialog({ onClose }: { onClose(): void }): ReactNode {
  const { projectId } = useDesigner();
  const { data, error } = useQuery(trpc.download.latest.queryOptions({ projectId }));
  return (
    <Dialog title="Latest link" onClose={onClose}>
      <div className="grid grid-cols-1 gap-3">
        <p ref={takeFocus} tabIndex={-1} className="text-muted outline-none">
          One address that always offers the last release of each configuration.
          {data?.builds.length === 0 && " Nothing is released yet: a build is released under Share."}
        </p>
        {data ? <LatestLink latest={data} /> : <Pending error={error} />}
      </div>
    </Dialog>
  );
}

export function LatestButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button size="small" icon={Rss} onClick={() => setOpen(true)}>
        Latest link
      </Button>
      {isOpen && <LatestDialog onClose={() => setOpen(false)} />}
    </>
  );
}
