import { useMutation } from "@tanstack/react-query";
import { Download, X } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import type { BuildView } from "@/server/routers";
import { downloadUrl, messageOf, trpc } from "../../api";
import { formatBytes, formatCount, formatDuration } from "../../format";
import { Button, buttonClass } from "../../ui/button";
import { Callout } from "../../ui/callout";
import { CopyButton } from "../../ui/copy-button";
import { ProgressBar } from "../../ui/progress-bar";
import { TimeAgo } from "../../ui/time-ago";
import { ProblemList } from "../frame/problem-list";
import { useDesigner } from "../state/designer-context";
import { BuildLog } from "./build-log";
import { StatusBadge } from "./status-badge";
import { isUnfinished } from "./use-builds";

function Installer({ build: { id, fileName, size, sha256 } }: { build: BuildView }): ReactNode {
  if (size === null || sha256 === null) return null;
  return (
    <div className="rounded-lg border">
      <div className="flex items-center gap-4 p-4">
        <div className="min-w-0 flex-1">
          <p className="font-medium wrap-anywhere">{fileName}</p>
          <p className="text-[13px] text-muted">
            {formatBytes(size)} ({formatCount(size, "byte")})
          </p>
        </div>
        <a href={downloadUrl(id)} download className={buttonClass({ variant: "primary" })}>
          <Download aria-hidden className="size-4" /> Download
        </a>
      </div>
      <div className="flex items-center gap-2.5 border-t py-1.5 pr-2 pl-4 text-xs">
        <span className="shrink-0 text-muted">SHA-256</span>
        <code className="min-w-0 flex-1 font-mono text-[11px] break-all">{sha256}</code>
        <CopyButton text={sha256} what="the SHA-256" />
      </div>
    </div>
  );
}

function Running({ build }: { build: BuildView }): ReactNode {
  const cancel = useMutation(trpc.build.cancel.mutationOptions({ onError: (error) => toast.error(messageOf(error)) }));
  const isQueued = build.status === "queued";
  return (
    <div className="flex items-center gap-4">
      <ProgressBar label="Build progress" fraction={isQueued ? undefined : build.progress} />
      <span className="shrink-0 text-muted tabular-nums">
        {isQueued ? "Waiting for a worker" : `${Math.round(build.progress * 100)}%`}
      </span>
      <Button icon={X} busy={cancel.isPending} onClick={() => cancel.mutate({ buildId: build.id })}>
        Cancel
      </Button>
    </div>
  );
}

export function BuildDetails({ build }: { build: BuildView }): ReactNode {
  const { revision, manifestId } = useDesigner();
  const { number, status, createdAt, startedAt, finishedAt, error, problems } = build;
  const isOutdated = status === "succeeded" && (build.revision !== revision || build.manifestId !== manifestId);
  return (
    <section aria-label={`Build ${number}`} className="card grid grid-cols-1 gap-4 p-5">
      <header className="flex items-center gap-3">
        <h2 className="text-base font-semibold">Build {number}</h2>
        {build.configuration && (
          <span className="truncate rounded-md bg-sunken px-1.5 py-0.5 text-xs font-medium">{build.configuration}</span>
        )}
        <StatusBadge status={status} />
        <span className="ml-auto text-[13px] text-muted">
          <TimeAgo iso={createdAt} />
          {startedAt && finishedAt && `, in ${formatDuration(Date.parse(finishedAt) - Date.parse(startedAt))}`}
        </span>
      </header>
      {isUnfinished(build) && <Running build={build} />}
      <Installer build={build} />
      {isOutdated && (
        <Callout severity="notice">The project has changed since. Build again to include the changes.</Callout>
      )}
      {error && <Callout severity="error">{error}</Callout>}
      {problems.length > 0 && (
        <div className="overflow-hidden rounded-lg border">
          <ProblemList problems={problems.map((problem) => ({ ...problem, fix: undefined }))} />
        </div>
      )}
      <BuildLog key={build.id} build={build} />
    </section>
  );
}
