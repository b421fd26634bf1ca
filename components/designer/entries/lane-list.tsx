import { clsx } from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { type Entry, withFallbacks } from "@/spec/kinds/kind";
import { entryKindOf } from "@/spec/parts";
import type { Cargo } from "../../ui/drag/drag-area";
import { useDesigner } from "../state/designer-context";
import { ProblemMark } from "../views/problem-mark";
import { GateBadges } from "./entry-badges";
import { dropEdgeOf, EntryButton } from "./entry-button";
import type { Lane } from "./lanes";
import { useLaneDrop } from "./use-lane-drop";

type Props<Item extends Entry> = {
  lane: Lane<Item>;
  label: string;
  selectedId: string | undefined;
  iconOf(entry: Item): LucideIcon;
  badgesOf?(entry: Item): ReactNode;
  /** What an empty lane says. */
  hint?: string;
  /** Takes what is dragged in from elsewhere. */
  onOther?(cargo: Cargo, before?: string): void;
};

/** A lane as rows that can be dragged into order. */
export function LaneList<Item extends Entry>({
  lane,
  label,
  selectedId,
  iconOf,
  badgesOf,
  hint,
  onOther,
}: Props<Item>): ReactNode {
  const { context, canEdit } = useDesigner();
  const { list, entries } = lane;
  const { ref, isOver, gap } = useLaneDrop(lane, { onOther });
  if (entries.length === 0) {
    const look = isOver ? "border-accent bg-accent-soft" : "border-line-strong";
    return (
      <p
        ref={ref}
        className={clsx("rounded-xl border border-dashed px-4 py-4 text-[13px] text-muted empty:hidden", look)}
      >
        {canEdit ? hint : "Nothing."}
      </p>
    );
  }
  return (
    <ul
      ref={ref}
      aria-label={label}
      className={clsx("card shrink-0 divide-y overflow-hidden", isOver && "border-accent")}
    >
      {entries.map((entry, index) => {
        const kind = entryKindOf(list, entry);
        const { title, detail } = kind.summary(withFallbacks(kind, entry, context), context);
        const [{ id }, Icon] = [entry, iconOf(entry)];
        return (
          <li key={id}>
            <EntryButton
              {...{ list, id, label: title, isSelected: id === selectedId }}
              dropEdge={dropEdgeOf(gap, index, entries.length)}
              className="flex w-full items-center gap-3 px-4 py-2.5 hover:bg-sunken aria-[current=true]:bg-accent-soft"
            >
              <Icon aria-hidden className="size-4 shrink-0 text-muted group-aria-[current=true]:text-accent-ink" />
              <span className="min-w-1/3 flex-1 *:block *:truncate">
                <span className="font-medium">{title}</span>
                <span className="text-[13px] text-muted">{detail}</span>
              </span>
              <span className="flex min-w-0 items-center gap-1.5">
                {badgesOf?.(entry)}
                <GateBadges entry={entry} />
                <ProblemMark owner={{ list, id }} />
              </span>
            </EntryButton>
          </li>
        );
      })}
    </ul>
  );
}
