import { useMutation } from "@tanstack/react-query";
import { Download, RotateCw, X } from "lucide-react";
import { Tabs } from "radix-ui";
import type { ReactNode } from "react";
import type { BuildView } from "@/server/routers";
import { downloadUrl, showFailure, trpc } from "../../api";
import { formatBytes, formatCount, formatDuration } from "../../format";
import { Badge } from "../../ui/badge";
import { Button, buttonClass } from "../../ui/button";
import { Callout } from "../../ui/callout";
import { CopyButton } from "../../ui/copy-button";
import { ProgressBar } from "../../ui/progress-bar";
import { SignedBy } from "../../ui/signed-by";
import { TabList } from "../../ui/tab-list";
import { TimeAgo } from "../../ui/time-ago";
import { ProblemList } from "../frame/problem-list";
import { chooseVersion } from "../history/use-versions";
import { useDesigner } from "../state/designer-context";
import { BuildChanges } from "./build-changes";
import { BuildContents } from "./build-contents";
import { BuildExtras } from "./build-extras";
import { BuildLog } from "./build-log";
import { ShareButton } from "./sharing/share-dialog";
import { StatusBadge } from "./status-badge";
import { isUnfinished } from "./use-builds";

function Installer({ build }: { build: BuildView }): ReactNode {
  const { id, fileName, size, sha256 } = build;
  if (size === null || sha256 === null) return null;
  return (
    <div className="rounded-lg border">
      <div className="flex items-center gap-2 p-4">
        <div className="min-w-0 flex-1">
          <p className="font-medium wrap-anywhere">{fileName}</p>
          <p className="text-[13px] text-muted">
            {formatBytes(size)} ({formatCount(size, "byte")})
          </p>
        </div>
        <ShareButton build={build} />
        <a href={downloadUrl(id)} download className={buttonClass({ variant: "primary" })}>
          <Download aria-hidden className="size-4" /> Download
        </a>
      </div>
      <div className="flex items-center gap-2.5 border-t py-1.5 pr-2 pl-4 text-xs">
        <span className="shrink-0 text-muted">SHA-256</span>
        <code className="min-w-0 flex-1 font-mono text-[11px] break-all">{sha256}</code>
        <CopyButton text={sha256} what="the SHA-256" />
      </div>
      <div className="border-t px-4 py-2.5 text-[13px]">
        <SignedBy signature={build.signature} />
      </div>
    </div>
  );
}

function Running({ build }: { build: BuildView }): ReactNode {
  const { canEdit } = useDesigner();
  const cancel = useMutation(trpc.build.cancel.mutationOptions({ onError: showFailure }));
  const isQueued = build.status === "queued";
  return (
    <div className="flex items-center gap-4">
      <ProgressBar label="Build progress" fraction={isQueued ? undefined : build.progress} />
      <span className="shrink-0 text-muted tabular-nums">
        {isQueued ? "Waiting for a worker" : `${Math.round(build.progress * 100)}%`}
      </span>
      {canEdit && (
        <Button icon={X} busy={cancel.isPending} onClick={() => cancel.mutate({ buildId: build.id })}>
          Cancel
        </Button>
      )}
    </div>
  );
}

function BuiltFrom({ number }: { number: number }): ReactNode {
  const { projectId, navigation } = useDesigner();
  function show(): void {
    chooseVersion(projectId, number);
    navigation.open("history");
  }
  return (
    <p>
      Made from{" "}
      <button type="button" className="font-medium text-accent-ink hover:underline" onClick={show}>
        version {number}
      </button>{" "}
      in the history
    </p>
  );
}

export function BuildDetails({ build }: { build: BuildView }): ReactNode {
  const { revision, manifestId, canEdit, builds } = useDesigner();
  const { number, status, createdAt, startedAt, finishedAt, error, problems } = build;
  const isOutdated = status === "succeeded" && (build.revision !== revision || build.manifestId !== manifestId);
  return (
    <section aria-label={`Build ${number}`} className="card grid grid-cols-1 gap-4 p-5">
      <header className="flex items-center gap-3">
        <h2 className="text-base font-semibold">Build {number}</h2>
        {build.configuration && <Badge>{build.configuration}</Badge>}
        <StatusBadge status={status} />
        <span className="ml-auto text-[13px] text-muted">
          <TimeAgo iso={createdAt} />
          {startedAt && finishedAt && `, in ${formatDuration(Date.parse(finishedAt) - Date.parse(startedAt))}`}
        </span>
      </header>
      <div className="-mt-2 flex min-h-7 items-center justify-between gap-3 text-[13px] text-muted">
        {build.versionNumber !== null && <BuiltFrom number={build.versionNumber} />}
        {canEdit && !isUnfinished(build) && (
          <Button
            size="small"
            variant="ghost"
            icon={RotateCw}
            disabled={builds.isStarting}
            onClick={() => builds.again(build.id)}
          >
            Rebuild this version
          </Button>
        )}
      </div>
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
      <Tabs.Root defaultValue="log" className="grid grid-cols-1 gap-3">
        <TabList
          label="About this build"
          tabs={{
            log: "Log",
            contents: "Contents",
            changes: "Changes",
            ...(status === "succeeded" && { extras: "Extras" }),
          }}
        />
        {/* The log's stream also brings the build's progress. */}
        <Tabs.Content value="log" forceMount tabIndex={-1} className="data-[state=inactive]:hidden">
          <BuildLog build={build} />
        </Tabs.Content>
        <Tabs.Content value="contents">
          <BuildContents buildId={build.id} />
        </Tabs.Content>
        <Tabs.Content value="changes">
          <BuildChanges build={build} />
        </Tabs.Content>
        <Tabs.Content value="extras">
          <BuildExtras buildId={build.id} />
        </Tabs.Content>
      </Tabs.Root>
    </section>
  );
}
