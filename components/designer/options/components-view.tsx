import { Columns3 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { FieldRef } from "@/spec";
import { addSetupType } from "@/spec/options/option-edits";
import { optionTree } from "@/spec/options/option-tree";
import { Button } from "../../ui/button";
import { DragArea } from "../../ui/drag/drag-area";
import { PayloadTree } from "../files/payload-tree";
import { useDesigner } from "../state/designer-context";
import { useEditCommands } from "../state/editing";
import { Page } from "../views/page";
import { SidePanel } from "../views/side-panel";
import { ComponentMatrix } from "./component-matrix";
import { OptionInspector } from "./option-inspector";
import { SetupTypeInspector } from "./setup-type-inspector";
import { useOptionActions } from "./use-option-actions";

export function ComponentsView(): ReactNode {
  const { spec, edit, navigation } = useDesigner();
  const { revealed, selected } = navigation;
  const [files, setFiles] = useState<string[]>([]);
  // "Every install" is no entry, so it stays selected only until one is revealed.
  const [base, setBase] = useState<{ since?: FieldRef }>();
  const [inFiles, setInFiles] = useState(false);
  const isBase = base !== undefined && base.since === revealed;
  const showsType = !isBase && revealed && "list" in revealed && revealed.list === "setupTypes";
  const type = showsType ? spec.setupTypes.find(({ id }) => id === selected.setupTypes) : undefined;
  const { byId, roots } = optionTree(spec.components);
  const component = type || isBase ? undefined : (byId.get(selected.components ?? "") ?? roots[0])?.entry;
  const { add, addInside, duplicate, remove } = useOptionActions("components", component, !inFiles);

  function addType(): void {
    const { id, edits } = addSetupType(spec);
    edit(...edits);
    navigation.reveal({ list: "setupTypes", id, name: "label" });
  }
  useEditCommands([{ label: "Add setup type", icon: Columns3, run: addType }]);

  const buttons = (
    <>
      <Button size="small" icon={Columns3} onClick={addType}>
        Add setup type
      </Button>
      <Button size="small" icon={add.icon} onClick={add.run}>
        {add.label}
      </Button>
    </>
  );
  const aside = type ? (
    <SetupTypeInspector item={type} />
  ) : component ? (
    <OptionInspector list="components" item={component} commands={[addInside, duplicate, remove]} />
  ) : (
    <SidePanel title="Every install">
      <p className="text-muted">
        Files that are part of no component are always installed. Drop files on this row to take them out of theirs.
      </p>
    </SidePanel>
  );
  return (
    <Page fullWidth title="Components" intro="Parts that people can choose." editActions={buttons} aside={aside}>
      <DragArea>
        <div className="flex min-h-0 flex-1 bg-surface">
          <section
            aria-label="Your files"
            className="flex w-[34%] max-w-96 shrink-0 flex-col border-r"
            onFocus={() => setInFiles(true)}
            onBlur={() => setInFiles(false)}
          >
            <h2 className="flex h-12 shrink-0 items-center border-b px-4 font-medium">Your files</h2>
            <PayloadTree compact selected={files} onSelect={setFiles} />
          </section>
          <ComponentMatrix
            selected={isBase ? "" : component?.id}
            selectedType={type?.id}
            onSelect={(id) => (id ? navigation.reveal({ list: "components", id }) : setBase({ since: revealed }))}
          />
        </div>
      </DragArea>
    </Page>
  );
}
