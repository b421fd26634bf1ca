import { FileX, FolderMinus, FolderX, HardDriveDownload, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../ui/button";
import { useDesigner } from "../state/designer-context";
import { EntryInspector, useEntryList } from "../views/entry-list";
import { Page } from "../views/page";
import { type Moment, Timeline } from "./timeline";

const MOMENTS: Moment[] = [
  {
    value: "install",
    icon: HardDriveDownload,
    title: "Before installing",
    detail: "What older versions left behind",
    hint: "Add files or shortcuts that this version no longer has.",
    addLabel: "Delete something before installing",
  },
  {
    value: "uninstall",
    icon: Trash2,
    title: "At uninstall",
    detail: "Beyond what Setup installed",
    hint: "Add logs or caches that your program makes.",
    addLabel: "Delete something at uninstall",
  },
];

const ICONS = { files: FileX, all: FolderX, emptyFolder: FolderMinus };

export function DeletionsView(): ReactNode {
  const { deletions } = useDesigner().spec;
  const { add } = useEntryList("deletions");
  const addButton = (
    <Button icon={Plus} size="small" onClick={() => add()}>
      Add deletion
    </Button>
  );
  return (
    <Page
      title="Clean-up"
      intro="Files and folders to delete. Setup never deletes a drive or a shared folder."
      editActions={addButton}
      aside={<EntryInspector list="deletions" />}
    >
      <Timeline list="deletions" entries={deletions} moments={MOMENTS} iconOf={({ what }) => ICONS[what]} />
    </Page>
  );
}
