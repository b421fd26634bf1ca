import { CopyPlus, type LucideIcon, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { createEntry, type ListName } from "@/spec";
import { type Entry, type Values, withFallbacks } from "@/spec/kinds/kind";
import { entryKindOf } from "@/spec/parts";
import { IconButton } from "../../ui/button";
import { SeverityIcon } from "../../ui/severity-icon";
import { KindForm } from "../form/kind-form";
import { useDesigner } from "../state/designer-context";
import { isSameOwner } from "../state/places";
import { SidePanel } from "./page";

type EntryListState = { entries: Entry[]; selected: Entry | undefined; add(values?: Partial<Values>): void };

export function useEntryList(list: ListName): EntryListState {
  const { spec, edit, navigation } = useDesigner();
  const entries: Entry[] = spec[list];
  return {
    entries,
    selected: entries.find(({ id }) => id === navigation.selected[list]) ?? entries[0],
    add(values) {
      const entry = createEntry(list, values);
      edit({ type: "add", list, entry });
      navigation.reveal({ list, id: entry.id, name: Object.keys(entryKindOf(list).fields)[0] });
    },
  };
}

export function EntryList({ list, icon: Icon }: { list: ListName; icon: LucideIcon }): ReactNode {
  const { context, problems, navigation } = useDesigner();
  const { entries, selected } = useEntryList(list);
  const kind = entryKindOf(list);
  return (
    <ul aria-label={`${kind.label}s`} className="card shrink-0 divide-y overflow-hidden empty:hidden">
      {entries.map((entry) => {
        const owner = { list, id: entry.id };
        const { title, detail } = kind.summary(withFallbacks(kind, entry, context), context);
        const worst = problems.find(({ field }) => isSameOwner(field, owner));
        return (
          <li key={entry.id}>
            <button
              type="button"
              aria-current={entry === selected}
              onClick={() => navigation.reveal(owner)}
              className="group flex w-full items-center gap-3 px-4 py-3 text-left -outline-offset-2 hover:bg-sunken aria-[current=true]:bg-accent-soft"
            >
              <Icon aria-hidden className="size-4 shrink-0 text-muted group-aria-[current=true]:text-accent-ink" />
              <span className="min-w-0 flex-1 *:block *:truncate">
                <span className="font-medium">{title}</span>
                <span className="text-[13px] text-muted">{detail}</span>
              </span>
              {worst && <SeverityIcon severity={worst.severity} />}
            </button>
          </li>
        );
      })}
    </ul>
  );
}

export function EntryInspector({ list }: { list: ListName }): ReactNode {
  const { edit } = useDesigner();
  const { entries, selected, add } = useEntryList(list);
  const { label } = entryKindOf(list);
  if (!selected) return null;

  function remove(entry: Entry): void {
    const before = entries[entries.indexOf(entry) + 1]?.id;
    edit({ type: "remove", list, id: entry.id });
    toast(`${label} deleted`, { action: { label: "Undo", onClick: () => edit({ type: "add", list, entry, before }) } });
  }

  const actions = (
    <>
      <IconButton icon={CopyPlus} label="Duplicate" onClick={() => add(selected)} />
      <IconButton icon={Trash2} label="Delete" onClick={() => remove(selected)} />
    </>
  );
  return (
    <SidePanel title={label} actions={actions}>
      <KindForm key={selected.id} owner={{ list, id: selected.id }} item={selected} />
    </SidePanel>
  );
}
