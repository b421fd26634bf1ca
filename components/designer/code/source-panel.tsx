import { Code, FileCode, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { freeFileName } from "@/spec/code/add-code";
import { SOURCE_LISTS, type Source } from "@/spec/code/script-map";
import { IconButton } from "../../ui/button";
import { DragArea } from "../../ui/drag/drag-area";
import { Menu, type MenuItem } from "../../ui/menu";
import { LaneList } from "../entries/lane-list";
import { type Lane, useLaneCommands } from "../entries/lanes";
import { KindForm } from "../form/kind-form";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly, useEditCommands } from "../state/editing";
import { useEntryList } from "../views/entry-list";
import { FoldSummary } from "../views/fold";
import { SidePanel } from "../views/side-panel";
import { Outline } from "./outline";

const LOOKS = { code: { label: "Code files", icon: Code }, scriptTexts: { label: "Script texts", icon: FileCode } };

export function useAdditions(): [codeFile: MenuItem, scriptText: MenuItem] {
  const { spec } = useDesigner();
  const [files, texts] = [useEntryList("code"), useEntryList("scriptTexts")];
  return [
    { label: "New code file", help: "Pascal Script", icon: Code, run: () => files.add({ name: freeFileName(spec) }) },
    { label: "New script text", help: "Sections and the preprocessor", icon: FileCode, run: () => texts.add() },
  ];
}

export function SourcePanel({ selected }: { selected: Source }): ReactNode {
  const { spec } = useDesigner();
  const additions = useAdditions();
  const laneOf = (list: Source["list"]): Lane => ({ list, values: {}, entries: spec[list] });
  const own = laneOf(selected.list);
  useEditCommands(additions);
  useLaneCommands(
    [own],
    own.entries.find(({ id }) => id === selected.id),
  );
  const add = (
    <EditorsOnly>
      <Menu items={additions}>
        <IconButton icon={Plus} label="Add a file" />
      </Menu>
    </EditorsOnly>
  );
  return (
    <SidePanel title="Files" side="left" name="code" defaultWidth={232} actions={add}>
      <DragArea>
        <div className="flex flex-col gap-2">
          {SOURCE_LISTS.filter((list) => spec[list].length > 0).map((list) => (
            <LaneList
              key={list}
              lane={laneOf(list)}
              label={LOOKS[list].label}
              selectedId={list === selected.list ? selected.id : undefined}
              iconOf={() => LOOKS[list].icon}
            />
          ))}
        </div>
      </DragArea>
      <h3 className="eyebrow mt-5 mb-1.5">Outline</h3>
      <Outline source={selected} />
      {spec.imported.active && (
        <details className="mt-5">
          <FoldSummary className="eyebrow mb-3">Imported script</FoldSummary>
          <KindForm owner={{ section: "imported" }} item={spec.imported} />
        </details>
      )}
    </SidePanel>
  );
}
