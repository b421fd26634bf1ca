import { clsx } from "clsx";
import { FileCode, FileInput, FolderOpen } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { isProjectFile } from "@/spec/import/importables";
import { useWindowDrop } from "../designer/files/drop-zone";
import { UploadProgressCard } from "../designer/files/upload-status";
import { Button } from "../ui/button";
import { ChoiceCards } from "../ui/choice-cards";
import { Dialog } from "../ui/dialog";
import { EmptyState } from "../ui/empty-state";
import { FileButton } from "../ui/file-button";
import { ProgressBar } from "../ui/progress-bar";
import { readPicked } from "../upload";
import { Faults, faultsOf } from "../upload/faults";
import type { Importing, ImportStep } from "./use-import";

const MAX_CANDIDATES = 200;

function Picker({ start }: Pick<Importing, "start">): ReactNode {
  const onFiles = (files: File[]): void => start(Promise.resolve(readPicked(files)));
  const { isOver } = useWindowDrop((source) => source !== "sample" && start(source));
  const buttons = (
    <>
      <FileButton pick="folder" variant="primary" icon={FolderOpen} onFiles={onFiles}>
        Choose its folder
      </FileButton>
      <FileButton pick="files" icon={FileCode} onFiles={onFiles}>
        Choose a script or zip
      </FileButton>
    </>
  );
  return (
    <div
      className={clsx(
        "rounded-xl border-2 border-dashed",
        isOver ? "border-accent bg-accent-soft" : "border-line-strong",
      )}
    >
      <EmptyState icon={FileInput} title="Drop an Inno Setup script or a project folder" action={buttons}>
        A script comes best with the folder that holds its files, but you can add those afterwards.
      </EmptyState>
    </div>
  );
}

function Question({
  candidates,
  onImport,
  onTakeAsProgram,
  close,
}: Extract<ImportStep, { step: "asking" }> & Pick<Importing, "close">): ReactNode {
  const id = useId();
  const [main, setMain] = useState(candidates[0] ?? "");
  const footer = (
    <>
      {onTakeAsProgram ? (
        <Button onClick={onTakeAsProgram}>Use as my program's files</Button>
      ) : (
        <Button onClick={close}>Cancel</Button>
      )}
      <Button variant="primary" onClick={() => onImport(main)}>
        Import {isProjectFile(main) ? "the project" : "the script"}
      </Button>
    </>
  );
  const isOnly = candidates.length === 1;
  const options = candidates.slice(0, MAX_CANDIDATES).map((path) => ({ value: path, label: path }));
  return (
    <Dialog title={isOnly ? "Import this installer?" : "Which is the main script?"} onClose={close} footer={footer}>
      <div className="grid gap-3 wrap-anywhere">
        {isOnly ? (
          <p>
            These files include <code className="font-mono text-[13px]">{main}</code>. Import it to go on with that
            installer, or start a new one that installs all these files.
          </p>
        ) : (
          <>
            <p className="text-muted">Choose the one that you compile. What it includes comes along.</p>
            <ChoiceCards id={id} label="Main script" value={main} options={options} onChange={setMain} />
          </>
        )}
      </div>
    </Dialog>
  );
}

export function ImportDialog({ importing: { current, start, close } }: { importing: Importing }): ReactNode {
  if (!current) return null;
  if (current.step === "asking") return <Question key={current.candidates.join()} {...current} close={close} />;
  return (
    <Dialog title="Import a project" onClose={close}>
      <div className="grid gap-4">
        {current.step === "failed" && <Faults title="Nothing was imported." faults={faultsOf(current.error)} />}
        {current.step !== "working" && <Picker start={start} />}
        {current.step === "working" && current.progress && (
          <UploadProgressCard progress={current.progress} onCancel={close} />
        )}
        {current.step === "working" && !current.progress && (
          <div className="card grid gap-4 p-5">
            <p role="status" className="font-medium">
              Making the project…
            </p>
            <ProgressBar label="Import progress" fraction={undefined} />
          </div>
        )}
      </div>
    </Dialog>
  );
}
