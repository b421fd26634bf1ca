import { CopyPlus, type LucideIcon, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { createEntry, type ListName } from "@/spec";
import type { Entry, Values } from "@/spec/kinds/kind";
import { entryKindOf } from "@/spec/parts";
import { IconButton } from "../../ui/button";
import { DragArea } from "../../ui/drag/drag-area";
import { LaneList } from "../entries/lane-list";
import { useLaneCommands } from "../entries/lanes";
import { KindForm } from "../form/kind-form";
import { useCommands } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { useRemoval } from "../state/use-removal";
import { SidePanel } from "./page";

type EntryListState = {
  entries: Entry[];
  selected: Entry | undefined;
  /** Adds an entry, last unless it goes before another, and puts the caret in its first field. */
  add(values?: Partial<Values>, before?: string): void;
};

export function useEntryList(list: ListName): EntryListState {
  const { spec, edit, navigation } = useDesigner();
  const entries: Entry[] = spec[list];
  return {
    entries,
    selected: entries.find(({ id }) => id === navigation.selected[list]) ?? entries[0],
    add(values, before) {
      const entry = createEntry(list, values);
      const [name] = Object.entries(entryKindOf(list, entry).fields).find(([, field]) => !field.hidden) ?? [];
      edit({ type: "add", list, entry, before });
      navigation.reveal({ list, id: entry.id, name });
    },
  };
}

export function EntryList({ list, icon }: { list: ListName; icon: LucideIcon }): ReactNode {
  const { entries, selected } = useEntryList(list);
  const lane = { list, values: {}, entries };
  useLaneCommands([lane], selected);
  return (
    <DragArea>
      <LaneList lane={lane} label={`${entryKindOf(list).label}s`} selectedId={selected?.id} iconOf={() => icon} />
    </DragArea>
  );
}

export function EntryInspector({ list }: { list: ListName }): ReactNode {
  const { navigation } = useDesigner();
  const { entries, selected, add } = useEntryList(list);
  const removeEntries = useRemoval();
  const { label } = entryKindOf(list, selected);
  const position = selected ? entries.indexOf(selected) : -1;
  const duplicate = (): void => add(selected, entries[position + 1]?.id);

  function remove(): void {
    if (!selected) return;
    const neighbour = entries[position + 1] ?? entries[position - 1];
    removeEntries([{ list, id: selected.id }]);
    if (neighbour) navigation.reveal({ list, id: neighbour.id });
  }

  useCommands([
    { label: "Duplicate", icon: CopyPlus, keys: ["Mod+D"], disabled: !selected, run: duplicate },
    { label: "Delete", icon: Trash2, keys: ["Delete"], disabled: !selected, run: remove },
  ]);
  if (!selected) return null;

  const actions = (
    <>
      <IconButton icon={CopyPlus} label="Duplicate" onClick={duplicate} />
      <IconButton icon={Trash2} label="Delete" onClick={remove} />
    </>
  );
  return (
    <SidePanel title={label} actions={actions}>
      <KindForm key={selected.id} owner={{ list, id: selected.id }} item={selected} />
    </SidePanel>
  );
}
