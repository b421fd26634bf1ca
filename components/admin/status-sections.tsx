import { useMutation, useQuery } from "@tanstack/react-query";
import { Sparkles } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { type ApiOutputs, showFailure, trpc } from "../api";
import { formatBytes, formatCount, formatDuration } from "../format";
import { SettingsSection } from "../shell/settings-section";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Failure } from "../ui/failure";
import { TimeAgo } from "../ui/time-ago";

type Props = { status: ApiOutputs["admin"]["status"] };

const REFRESH_MS = 3000;

function Figures({ figures }: { figures: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="flex flex-wrap gap-3">
      {Object.entries(figures).map(([label, value]) => (
        <div key={label} className="flex-1 rounded-lg bg-sunken px-3.5 py-2.5 whitespace-nowrap">
          <dt className="text-[13px] text-muted">{label}</dt>
          <dd className="text-xl font-semibold tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Rows({ rows }: { rows: { id: string; name: string; badge?: ReactNode; detail: ReactNode }[] }): ReactNode {
  return (
    <ul className="divide-y empty:hidden">
      {rows.map(({ id, name, badge, detail }) => (
        <li key={id} className="flex flex-wrap items-center gap-x-3 gap-y-1 py-2">
          <span className="truncate" title={id}>
            {name}
          </span>
          {badge}
          <span className="ml-auto shrink-0 text-[13px] text-muted tabular-nums">{detail}</span>
        </li>
      ))}
    </ul>
  );
}

function Queue({ status: { running, queued, longestWaitSeconds, queue } }: Props): ReactNode {
  return (
    <SettingsSection title="Queue" intro="Workspaces take turns, so one backlog holds up no other.">
      <Figures
        figures={{
          Building: running,
          Waiting: queued,
          "Longest wait": queued > 0 ? formatDuration(longestWaitSeconds * 1000) : "None",
        }}
      />
      <Rows
        rows={queue.map(({ id, owner, status, progress, since }) => ({
          id,
          name: owner,
          badge:
            status === "running" ? <Badge tone="accent">{Math.round(progress * 100)}%</Badge> : <Badge>Waiting</Badge>,
          detail: <TimeAgo iso={since} />,
        }))}
      />
    </SettingsSection>
  );
}

function Workers({ status: { workerList } }: Props): ReactNode {
  return (
    <SettingsSection
      title="Workers"
      intro={
        <>
          Start more with <code className="font-mono text-[13px]">setupsmith worker</code>.
        </>
      }
    >
      {workerList.length === 0 && <Callout severity="error">No worker is running, so builds wait.</Callout>}
      <Rows
        rows={workerList.map(({ id, host, jobs, since }) => ({
          id,
          name: host,
          badge: jobs > 0 ? <Badge tone="accent">{formatCount(jobs, "job")}</Badge> : <Badge>Idle</Badge>,
          detail: (
            <>
              started <TimeAgo iso={since} />
            </>
          ),
        }))}
      />
    </SettingsSection>
  );
}

function Storage({ status }: Props): ReactNode {
  const { store, accountBytes, keepBuildDays, storedBytes, blobs, doomedBytes, largest } = status;
  const cleanUp = useMutation(
    trpc.admin.cleanUp.mutationOptions({
      onError: showFailure,
      onSuccess: () => toast.success("The clean-up is queued"),
    }),
  );
  const kept = keepBuildDays === null ? "for good" : `for ${formatCount(keepBuildDays, "day")}`;
  return (
    <SettingsSection
      title="Storage"
      intro={`Files are in ${store}. Each account may use ${formatBytes(accountBytes)}, and builds are kept ${kept}.`}
    >
      <Figures
        figures={{
          Stored: formatBytes(storedBytes),
          Files: blobs.toLocaleString("en"),
          "About to go": formatBytes(doomedBytes),
        }}
      />
      <Rows
        rows={largest.map(({ id, owner, isOwn, bytes }) => ({
          id,
          name: owner,
          badge: <Badge>{isOwn ? "Personal" : "Team"}</Badge>,
          detail: formatBytes(bytes),
        }))}
      />
      <div className="flex flex-wrap items-center gap-3">
        <Button icon={Sparkles} busy={cleanUp.isPending} onClick={() => cleanUp.mutate()}>
          Clean up now
        </Button>
        <p className="text-[13px] text-muted">
          It also runs every hour, and takes files that nothing has used for a day.
        </p>
      </div>
    </SettingsSection>
  );
}

export function StatusSections(): ReactNode {
  const { data: status, error } = useQuery(trpc.admin.status.queryOptions(undefined, { refetchInterval: REFRESH_MS }));
  return (
    <>
      <Failure error={error} />
      {status && (
        <>
          <Queue status={status} />
          <Workers status={status} />
          <Storage status={status} />
        </>
      )}
    </>
  );
}
