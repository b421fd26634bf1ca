import type { ReactNode } from "react";
import { formatBytes, formatCount } from "../../format";
import { Button } from "../../ui/button";
import { ProgressBar } from "../../ui/progress-bar";
import type { UploadProgress } from "../../upload";
import { Faults, faultsOf } from "../../upload/faults";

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
  return <Faults title="The files were not added. Your project is as it was." faults={faultsOf(error)} />;
}
