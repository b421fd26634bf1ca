import { clsx } from "clsx";
import { ChevronDown, FolderTree } from "lucide-react";
import type { ReactNode } from "react";
import { formatBytes, formatCount } from "../../format";
import { Button } from "../../ui/button";
import { Callout } from "../../ui/callout";
import { DragArea } from "../../ui/drag/drag-area";
import { Menu } from "../../ui/menu";
import { MissingSources } from "../exchange/missing-sources";
import { useDesigner } from "../state/designer-context";
import { EmptyCard, Page } from "../views/page";
import { DropZone, PickButtons, useWindowDrop } from "./drop-zone";
import { FilesInspector } from "./files-inspector";
import { PayloadTree } from "./payload-tree";
import { TargetPane } from "./target-pane";
import { UploadFailure, UploadProgressCard } from "./upload-status";
import { useFileActions } from "./use-file-actions";
import { useFilePlan } from "./use-file-plan";
import { type FileSelection, useFileSelection } from "./use-file-selection";

const INTRO = "Your program, and where it goes.";

function UploadNews(): ReactNode {
  const { upload } = useDesigner();
  return (
    <>
      {upload.error !== undefined && <UploadFailure error={upload.error} />}
      <MissingSources />
      {upload.notices.map((notice) => (
        <Callout key={notice} severity="notice">
          {notice}
        </Callout>
      ))}
      {upload.progress && <UploadProgressCard progress={upload.progress} onCancel={upload.cancel} />}
    </>
  );
}

function PayloadPane({ selection }: { selection: FileSelection }): ReactNode {
  const { upload, canEdit } = useDesigner();
  const { isOver } = useWindowDrop(upload.start);
  const { count, size } = useFilePlan().tree.root;
  return (
    <section
      aria-label="Your files"
      className={clsx("flex min-w-0 flex-1 flex-col border-r", isOver && "bg-accent-soft")}
    >
      <h2 className="flex h-10 shrink-0 items-center border-b px-4 font-medium">
        {formatCount(count, "file")}, {formatBytes(size)}
      </h2>
      <PayloadTree selected={selection.idsOn("payload")} onSelect={(ids) => selection.select("payload", ids)} />
      {canEdit && (
        <div className="flex flex-wrap gap-2 border-t px-4 py-2.5">
          <p className="w-full text-[13px] text-muted">Drop a new release to replace them. The rules stay.</p>
          <PickButtons onSource={upload.start} size="small" />
        </div>
      )}
    </section>
  );
}

function FileMapper(): ReactNode {
  const selection = useFileSelection();
  const actions = useFileActions(selection);
  const { addFolder, addBeside, addRule } = actions;
  const items = [
    { ...addBeside, help: "Not packed: Setup reads it from its own folder, as for a licence key." },
    { ...addRule, help: "For a file or a folder that you pick from a list." },
  ];
  const buttons = (
    <>
      <Button size="small" icon={addFolder.icon} onClick={addFolder.run}>
        {addFolder.label}
      </Button>
      <Menu items={items}>
        <Button size="small">
          Add <ChevronDown aria-hidden className="size-4" />
        </Button>
      </Menu>
    </>
  );
  return (
    <Page
      fullWidth
      title="Files"
      intro={INTRO}
      hint="Drag files onto a folder of the PC."
      editActions={buttons}
      aside={<FilesInspector selection={selection} actions={actions} />}
    >
      <div className="grid max-h-1/2 shrink-0 gap-2 overflow-y-auto border-b p-3 empty:hidden">
        <UploadNews />
      </div>
      <DragArea>
        <div className="flex min-h-0 flex-1 bg-surface">
          <PayloadPane selection={selection} />
          <TargetPane selection={selection} />
        </div>
      </DragArea>
    </Page>
  );
}

export function FilesView(): ReactNode {
  const { context, upload, canEdit } = useDesigner();
  if (context.payload.files.length > 0) return <FileMapper />;
  return (
    <Page title="Files" intro={INTRO}>
      <UploadNews />
      {canEdit ? (
        !upload.progress && <DropZone onSource={upload.start} />
      ) : (
        <EmptyCard icon={FolderTree} title="No files yet">
          An editor can add the program's folder or zip.
        </EmptyCard>
      )}
    </Page>
  );
}
