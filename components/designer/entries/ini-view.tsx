import { FileCog, FilePlus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { iniFiles } from "@/spec/entries/ini-files";
import { freeName } from "@/spec/registry/tree-edits";
import { Button } from "../../ui/button";
import { DragArea } from "../../ui/drag/drag-area";
import { EmptyState } from "../../ui/empty-state";
import { useDesigner } from "../state/designer-context";
import { EntryInspector, useEntryList } from "../views/entry-list";
import { Page } from "../views/page";
import { IniFileCard, lanesOf } from "./ini-file-card";
import { useLaneCommands } from "./lanes";

export function IniView(): ReactNode {
  const files = [...iniFiles(useDesigner().spec).values()];
  const { selected, add } = useEntryList("ini");
  useLaneCommands(files.flatMap(lanesOf), selected);
  const beside = selected && { file: selected.file, section: selected.section, encoding: selected.encoding };
  const newFile = freeName(
    "{app}\\settings",
    files.map(({ path }) => path.replace(/\.ini$/i, "")),
  );
  const addButton = (
    <Button icon={Plus} variant={selected ? "secondary" : "primary"} onClick={() => add(beside)}>
      Add value
    </Button>
  );
  const actions = (
    <>
      <Button icon={FilePlus} onClick={() => add({ file: `${newFile}.ini` })}>
        Add file
      </Button>
      {addButton}
    </>
  );
  return (
    <Page
      title="INI files"
      intro="Settings that Setup writes into files."
      actions={selected && actions}
      aside={<EntryInspector list="ini" />}
    >
      <DragArea>
        {files.map((file) => (
          <IniFileCard key={file.number} file={file} />
        ))}
      </DragArea>
      {!selected && (
        <div className="card">
          <EmptyState icon={FileCog} title="No INI values" action={addButton}>
            Hand your program the language, or what people entered in Setup. A file's other keys stay as they are.
          </EmptyState>
        </div>
      )}
    </Page>
  );
}
