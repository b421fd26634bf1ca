import { ArrowDown, ArrowUp } from "lucide-react";
import { createEntry, type Edit, type ListName } from "@/spec";
import type { Entry, Values } from "@/spec/kinds/kind";
import { useDesigner } from "../state/designer-context";
import { useEditCommands } from "../state/editing";

/** Entries that are shown together because they have `values`. What is dropped there gets them too. */
export type Lane<Item extends Entry = Entry> = { list: ListName; values: Partial<Values>; entries: readonly Item[] };

export function entryDomId(list: ListName, id: string): string {
  return `entry-${list}-${id}`;
}

/** Puts an entry, or a copy of it, into a lane: in front of another, or last. */
export function usePlacing(): (entry: Entry, lane: Lane, before: string | undefined, copy?: boolean) => void {
  const { edit, navigation } = useDesigner();
  return (entry, { list, values, entries }, before, copy = false) => {
    const placed = copy ? createEntry(list, { ...entry, ...values }) : entry;
    const { id } = placed;
    const change: Edit[] = entries.some((other) => other.id === id) ? [] : [{ type: "update", list, id, values }];
    if (copy) edit({ type: "add", list, entry: placed, before });
    else edit(...change, { type: "move", list, id, before });
    navigation.reveal({ list, id });
  };
}

/** The keyboard's way to drag: up and down a lane, and on into the next one. */
export function useLaneCommands(lanes: readonly Lane[], selected: Entry | undefined): void {
  const place = usePlacing();
  const at = lanes.findIndex(({ entries }) => entries.some(({ id }) => id === selected?.id));
  const own = lanes[at];
  const position = own?.entries.findIndex(({ id }) => id === selected?.id) ?? -1;

  function move(step: -1 | 1): void {
    const staysInLane = own?.entries[position + step] !== undefined;
    const lane = staysInLane ? own : lanes[at + step];
    if (!selected || !own || !lane) return;
    const before = staysInLane ? lane.entries[position + (step < 0 ? -1 : 2)] : step > 0 ? lane.entries[0] : undefined;
    place(selected, lane, before?.id);
    requestAnimationFrame(() => document.getElementById(entryDomId(lane.list, selected.id))?.focus());
  }

  useEditCommands([
    { label: "Move up", icon: ArrowUp, keys: ["Alt+ArrowUp"], disabled: !own, run: () => move(-1) },
    { label: "Move down", icon: ArrowDown, keys: ["Alt+ArrowDown"], disabled: !own, run: () => move(1) },
  ]);
}
