import { type LucideIcon, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { ListName } from "@/spec";
import type { Entry } from "@/spec/kinds/kind";
import { IconButton } from "../../ui/button";
import { DragArea } from "../../ui/drag/drag-area";
import { EditorsOnly } from "../state/editing";
import { useEntryList } from "../views/entry-list";
import { LaneList } from "./lane-list";
import { useLaneCommands } from "./lanes";

export type Moment = {
  value: string;
  icon: LucideIcon;
  title: string;
  detail: string;
  hint: string;
  addLabel: string;
};

type Props<Item> = {
  list: ListName;
  entries: readonly Item[];
  moments: readonly Moment[];
  iconOf(entry: Item): LucideIcon;
  badgesOf?(entry: Item): ReactNode;
};

/** Entries under the moments at which they happen. Dragging changes their order and their moment. */
export function Timeline<Item extends Entry>({ list, entries, moments, ...looks }: Props<Item>): ReactNode {
  const { selected, add } = useEntryList(list);
  const lanes = moments.map((moment) => ({
    ...moment,
    list,
    values: { moment: moment.value },
    entries: entries.filter((entry) => entry.moment === moment.value),
  }));
  useLaneCommands(lanes, selected);
  return (
    <DragArea>
      <div>
        {lanes.map((lane) => (
          <section key={lane.value} aria-label={lane.title} className="group/moment flex gap-3.5">
            <div aria-hidden className="flex flex-col items-center">
              <span className="grid size-8 place-items-center rounded-full bg-accent-soft text-accent-ink">
                <lane.icon className="size-4" />
              </span>
              <span className="w-px flex-1 bg-line-strong group-last/moment:hidden" />
            </div>
            <div className="min-w-0 flex-1 pb-5 group-last/moment:pb-0">
              <header className="mb-1.5 flex h-8 items-center gap-2.5">
                <h2 className="shrink-0 font-semibold">{lane.title}</h2>
                <p className="flex-1 truncate text-[13px] text-muted">{lane.detail}</p>
                <EditorsOnly>
                  <IconButton icon={Plus} label={lane.addLabel} onClick={() => add(lane.values)} />
                </EditorsOnly>
              </header>
              <LaneList {...looks} lane={lane} label={lane.title} selectedId={selected?.id} hint={lane.hint} />
            </div>
          </section>
        ))}
      </div>
    </DragArea>
  );
}
