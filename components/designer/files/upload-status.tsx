import type { ReactNode } from "react";
import { PayloadError } from "@/spec/payload-upload";
import { messageOf } from "../../api";
import { formatBytes, formatCount } from "../../format";
import { Button } from "../../ui/button";
import { Callout } from "../../ui/callout";
import { ProgressBar } from "../../ui/progress-bar";
import type { UploadProgress } from "../../upload";

const MAX_FAULTS_SHOWN = 100;

const PHASES = {
  reading: "Reading your files",
  uploading: "Uploading",
  unpacking: "Unpacking the zip",
  finishing: "Looking for the main program",
};

export function UploadProgressCard({ progress, onCancel }: { progress: UploadProgress; onCancel(): void }): ReactNode {
  const { phase, doneBytes, totalBytes, totalFiles, skippedBytes } = progress;
  const isMeasured = totalBytes > 0 && (phase === "reading" || phase === "uploading");
  const facts = [
    totalFiles > 0 && formatCount(totalFiles, "file"),
    isMeasured && `${formatBytes(doneBytes)} of ${formatBytes(totalBytes)}`,
    skippedBytes > 0 && `${formatBytes(skippedBytes)} need no upload`,
  ];
  return (
    <div className="card grid gap-4 p-5">
      <div className="flex items-center justify-between gap-4">
        <div>
          <p role="status" className="font-medium">
            {PHASES[phase]}…
          </p>
          <p className="min-h-5 text-[13px] text-muted tabular-nums">{facts.filter(Boolean).join(" · ")}</p>
        </div>
        <Button onClick={onCancel} disabled={phase === "finishing"}>
          Cancel
        </Button>
      </div>
      <ProgressBar label="Upload progress" fraction={isMeasured ? doneBytes / totalBytes : undefined} />
    </div>
  );
}

export function UploadFailure({ error }: { error: unknown }): ReactNode {
  const faults = error instanceof PayloadError ? error.faults : [];
  return (
    <Callout severity="error">
      <p className="font-medium">The files were not added. Your project is as it was.</p>
      {faults.length === 0 && <p className="mt-1">{messageOf(error)}</p>}
      <ul className="mt-1 max-h-48 space-y-1 overflow-y-auto empty:hidden">
        {faults.slice(0, MAX_FAULTS_SHOWN).map(({ path, cause }) => (
          <li key={`${path} ${cause}`}>
            {path && <code className="font-mono text-[13px]">{path}: </code>}
            {cause}
          </li>
        ))}
      </ul>
      {faults.length > MAX_FAULTS_SHOWN && <p className="mt-1">And {faults.length - MAX_FAULTS_SHOWN} more.</p>}
    </Callout>
  );
}
