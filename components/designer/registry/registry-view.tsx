import type { ReactNode } from "react";
import { Button } from "../../ui/button";
import { DragArea } from "../../ui/drag/drag-area";
import { EditorsOnly } from "../state/editing";
import { Page } from "../views/page";
import { SidePanel } from "../views/side-panel";
import { AddressBar } from "./address-bar";
import { KeyForm } from "./key-form";
import { KeyTree } from "./key-tree";
import { PresetShelf } from "./preset-shelf";
import { usePresets } from "./use-presets";
import { useRegImport } from "./use-reg-import";
import { type Registry, useRegistry } from "./use-registry";
import { type RegistryActions, useRegistryActions } from "./use-registry-actions";
import { useRegistryDrops } from "./use-registry-drops";
import { ValueForm } from "./value-form";
import { ValueList } from "./value-list";

function Inspector({
  registry: { key, selected },
  actions,
}: {
  registry: Registry;
  actions: RegistryActions;
}): ReactNode {
  const [entry] = selected;
  const commands = [actions.rename, actions.duplicate, actions.remove].filter(({ disabled }) => !disabled);
  if (selected.length > 1) {
    return (
      <SidePanel title={`${selected.length} values`} commands={commands}>
        <EditorsOnly>
          <p className="text-muted">Drag them onto a key to move them. Hold Ctrl or Alt to copy.</p>
        </EditorsOnly>
      </SidePanel>
    );
  }
  return (
    <SidePanel title={entry ? "Registry value" : "Registry key"} commands={commands}>
      {entry ? <ValueForm key={entry.id} entry={entry} /> : <KeyForm node={key} />}
    </SidePanel>
  );
}

export function RegistryView(): ReactNode {
  const registry = useRegistry();
  const actions = useRegistryActions(registry);
  const { addPreset, dialog } = usePresets(registry);
  const drops = useRegistryDrops(registry, addPreset);
  const regImport = useRegImport(registry);
  const buttons = [actions.addKey, actions.addValue].map(({ label, icon, disabled, run }) => (
    <Button key={label} size="small" icon={icon} disabled={disabled} onClick={run}>
      {label}
    </Button>
  ));
  return (
    <Page
      fullWidth
      title="Registry"
      intro="Keys and values that Setup writes."
      hint={regImport.isOver ? "Drop to import the .reg file." : undefined}
      editActions={[regImport.button, ...buttons]}
      aside={<Inspector registry={registry} actions={actions} />}
    >
      <DragArea>
        <div className={`flex min-h-0 flex-1 flex-col ${regImport.isOver ? "bg-accent-soft" : "bg-surface"}`}>
          <AddressBar registry={registry} />
          <div className="flex min-h-0 flex-1">
            <KeyTree registry={registry} actions={actions} drops={drops} />
            <ValueList registry={registry} drops={drops} />
          </div>
          <EditorsOnly>
            <PresetShelf onAdd={addPreset} />
          </EditorsOnly>
        </div>
      </DragArea>
      {dialog}
      {regImport.dialog}
    </Page>
  );
}
