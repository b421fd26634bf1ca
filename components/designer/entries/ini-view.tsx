import { FileCog, FilePlus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { iniFiles } from "@/spec/entries/ini-files";
import { freeName } from "@/spec/registry/tree-edits";
import { Button } from "../../ui/button";
import { DragArea } from "../../ui/drag/drag-area";
import { useDesigner } from "../state/designer-context";
import { EntryInspector, useEntryList } from "../views/entry-list";
import { EmptyCard, Page } from "../views/page";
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
  const buttons = (
    <>
      <Button size="small" icon={FilePlus} onClick={() => add({ file: `${newFile}.ini` })}>
        Add file
      </Button>
      <Button size="small" icon={Plus} onClick={() => add(beside)}>
        Add value
      </Button>
    </>
  );
  const addFirst = (
    <Button variant="primary" icon={Plus} onClick={() => add()}>
      Add value
    </Button>
  );
  return (
    <Page
      title="INI files"
      intro="Settings that Setup writes into files."
      editActions={selected && buttons}
      aside={<EntryInspector list="ini" />}
    >
      <DragArea>
        {files.map((file) => (
          <IniFileCard key={file.number} file={file} />
        ))}
      </DragArea>
      {!selected && (
        <EmptyCard icon={FileCog} title="No INI values yet" action={addFirst}>
          Hand your program the language, or what people entered in Setup. A file's other keys stay as they are.
        </EmptyCard>
      )}
    </Page>
  );
}
