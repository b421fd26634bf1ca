import { FolderPlus, Split, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { createEntry } from "@/spec";
import { exampleOf } from "@/spec/example-path";
import { placeOf } from "@/spec/files/file-plan";
import { giveOwnRule } from "@/spec/files/payload-edits";
import { entryKindOf, itemOf } from "@/spec/parts";
import { formatBytes, formatCount } from "../../format";
import { Button } from "../../ui/button";
import { KindForm } from "../form/kind-form";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly } from "../state/editing";
import { useRemoval } from "../state/use-removal";
import { SidePanel } from "../views/side-panel";
import { FolderName } from "./folder-name";
import type { FileActions } from "./use-file-actions";
import { useFilePlan } from "./use-file-plan";
import type { FileSelection } from "./use-file-selection";

type Props = { selection: FileSelection; actions: FileActions };

/** Where the selected rows end up, and what can be done to them alone. */
function SelectionCard({ selection, actions: { exclude } }: Props): ReactNode {
  const { context, edit } = useDesigner();
  const plan = useFilePlan();
  const { places, sources, shown } = selection;
  const [place] = places.length === 1 ? places : [];
  const [source] = sources.length === 1 ? sources : [];
  const share = shown?.list === "files" ? plan.shareOf(shown.id) : undefined;
  const path = share || !source ? (place?.path ?? (source && share && placeOf(share, source))) : undefined;
  const isInherited = source && share && share.source !== source && !share.rule.extraCopy;
  const total = (of: "count" | "size"): number => sources.reduce((sum, node) => sum + node[of], 0);
  const isSubfolder = place?.isFolder && place.depth > 0 && (path !== undefined || place.folders.length > 0);
  const addEntry = (): void =>
    edit({ type: "add", list: "folders", entry: createEntry("folders", { path: place?.path }) });
  return (
    <div className="grid gap-3">
      <div className="rounded-lg bg-sunken px-3 py-2.5 text-[13px] wrap-anywhere">
        {path && <p className="font-mono">{exampleOf(path, context)}</p>}
        {source && !path && <p className="font-mono">{source.path || "All files"}</p>}
        <p className="text-muted">
          {sources.length > 0 && `${formatCount(total("count"), "file")}, ${formatBytes(total("size"))}`}
          {exclude.label === "Include" && ". Left out."}
          {sources.length === 0 && place?.isFolder && "Drag files here to install them into this folder."}
        </p>
      </div>
      <EditorsOnly>
        {isSubfolder && (
          <FolderName
            key={place.id}
            node={place}
            isNew={selection.isNew}
            onRenamed={(id) => selection.select("target", [id])}
          />
        )}
        <div className="flex flex-wrap gap-2 empty:hidden">
          {!exclude.disabled && (
            <Button size="small" icon={exclude.icon} onClick={exclude.run}>
              {exclude.label}
            </Button>
          )}
          {isInherited && (
            <Button size="small" icon={Split} onClick={() => edit(...giveOwnRule(source, plan))}>
              Give it its own rule
            </Button>
          )}
          {place?.isFolder && (isSubfolder || place.id === "{app}") && place.folders.length === 0 && (
            <Button size="small" icon={FolderPlus} onClick={addEntry}>
              Folder settings
            </Button>
          )}
        </div>
      </EditorsOnly>
    </div>
  );
}

export function FilesInspector({ selection, actions }: Props): ReactNode {
  const { spec } = useDesigner();
  const remove = useRemoval();
  const plan = useFilePlan();
  const { places, sources, shown } = selection;
  const item = shown && itemOf(spec, shown);
  const hasRows = places.length + sources.length > 0;
  const broader = shown?.list === "files" ? plan.shareOf(shown.id)?.source : undefined;
  const isInherited = hasRows && broader !== undefined && !sources.includes(broader);
  // The name above renames the folder with its files, which its path would not.
  const only =
    hasRows && shown?.list === "folders" ? Object.keys(item ?? {}).filter((name) => name !== "path") : undefined;
  const title = shown && !isInherited ? entryKindOf(shown.list).label : "Selection";
  const commands = shown && !isInherited ? [{ label: "Delete", icon: Trash2, run: () => remove([shown]) }] : [];
  return (
    <SidePanel title={title} commands={commands}>
      <div className="grid grid-cols-1 gap-4">
        {hasRows && <SelectionCard selection={selection} actions={actions} />}
        {isInherited && (
          <div className="border-t pt-4">
            <h3 className="font-semibold wrap-anywhere">Rule for {broader.path || "all files"}</h3>
            <p className="text-[13px] text-muted">A change here affects all that the rule covers.</p>
          </div>
        )}
        {shown && item && <KindForm key={shown.id} owner={shown} item={item} only={only} />}
        {!shown && !hasRows && <p className="text-muted">Drag your files onto a folder of the PC.</p>}
      </div>
    </SidePanel>
  );
}
