import { CopyPlus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { createEntry, type ListName } from "@/spec";
import type { Entry, Values } from "@/spec/kinds/kind";
import { entryKindOf } from "@/spec/parts";
import { KindForm } from "../form/kind-form";
import { useDesigner } from "../state/designer-context";
import { useEditCommands } from "../state/editing";
import { firstFieldOf } from "../state/places";
import { useRemoval } from "../state/use-removal";
import { SidePanel } from "./side-panel";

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

      edit({ type: "add", list, entry, before });
      navigation.reveal({ list, id: entry.id, name: firstFieldOf(list, entry) });
    },
  };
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

  const commands = [
    { label: "Duplicate", icon: CopyPlus, keys: ["Mod+D"], disabled: !selected, run: duplicate },
    { label: "Delete", icon: Trash2, keys: ["Delete"], disabled: !selected, run: remove },
  ];
  useEditCommands(commands);
  if (!selected) return null;
  return (
    <SidePanel title={label} commands={commands}>
      <KindForm key={selected.id} owner={{ list, id: selected.id }} item={selected} />
    </SidePanel>
  );
}
