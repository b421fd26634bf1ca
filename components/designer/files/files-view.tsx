import { clsx } from "clsx";
import { FolderOutput, Plus } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { formatBytes, formatCount } from "../../format";
import { Button } from "../../ui/button";
import { Callout } from "../../ui/callout";
import { useDesigner } from "../state/designer-context";
import { EntryInspector, EntryList, useEntryList } from "../views/entry-list";
import { Page } from "../views/page";
import { DropZone, PickButtons, useWindowDrop } from "./drop-zone";
import { buildTree } from "./file-tree";
import { PayloadTree } from "./payload-tree";
import { UploadFailure, UploadProgressCard } from "./upload-status";

function Payload(): ReactNode {
  const { context, upload } = useDesigner();
  const { isOver } = useWindowDrop(upload.start);
  const root = useMemo(() => buildTree(context.payload), [context.payload]);
  return (
    <div className={clsx("card overflow-hidden", isOver && "border-accent bg-accent-soft")}>
      <h2 className="border-b px-4 py-2.5 font-medium">
        {formatCount(context.payload.files.length, "file")}, {formatBytes(root.size)}
      </h2>
      <PayloadTree root={root} />
      <div className="flex flex-wrap items-center gap-2 border-t px-4 py-2.5">
        <p className="mr-auto text-[13px] text-muted">Drop a new release to replace them.</p>
        <PickButtons onSource={upload.start} size="small" />
      </div>
    </div>
  );
}

function Rules(): ReactNode {
  const { add } = useEntryList("files");
  return (
    <section className="grid grid-cols-1 gap-2.5">
      <header className="flex items-center justify-between">
        <h2 className="font-semibold">Where they go</h2>
        <Button size="small" icon={Plus} onClick={() => add()}>
          Add rule
        </Button>
      </header>
      <EntryList list="files" icon={FolderOutput} />
    </section>
  );
}

export function FilesView(): ReactNode {
  const { context, upload } = useDesigner();
  const hasFiles = context.payload.files.length > 0;
  return (
    <Page
      title="Files"
      intro="Your program, as it should lie on people's PCs."
      aside={hasFiles && <EntryInspector list="files" />}
    >
      {upload.error !== undefined && <UploadFailure error={upload.error} />}
      {upload.notices.map((notice) => (
        <Callout key={notice} severity="notice">
          {notice}
        </Callout>
      ))}
      {upload.progress && <UploadProgressCard progress={upload.progress} onCancel={upload.cancel} />}
      {!upload.progress && (hasFiles ? <Payload /> : <DropZone onSource={upload.start} />)}
      {hasFiles && <Rules />}
    </Page>
  );
}
