import type { Entry } from "@/spec/kinds/kind";
import type { Cargo, Drag } from "../../ui/drag/drag-area";
import { useDropTarget } from "../../ui/drag/use-drag";
import { useDesigner } from "../state/designer-context";
import { entryDomId, type Lane, usePlacing } from "./lanes";

type LaneDrop = {
  ref: (node: HTMLElement | null) => void;
  isOver: boolean;
  /** While a drag is over the lane: the position that it would take. */
  gap?: number;
};

/** How many of the lane's entries come before the pointer, in reading order. */
function gapAt({ list, entries }: Lane, { x, y }: Drag, isGrid: boolean): number {
  return entries.filter(({ id }) => {
    const box = document.getElementById(entryDomId(list, id))?.getBoundingClientRect();
    if (!box) return false;
    return isGrid ? y > box.bottom || (y > box.top && x > box.x + box.width / 2) : y > box.y + box.height / 2;
  }).length;
}

/** Lets a lane take its list's entries, and with `onOther` any other cargo. */
export function useLaneDrop(
  lane: Lane,
  { isGrid = false, onOther }: { isGrid?: boolean; onOther?(cargo: Cargo, before?: string): void } = {},
): LaneDrop {
  const { spec } = useDesigner();
  const place = usePlacing();
  const { ref, hover } = useDropTarget(
    ({ cargo }) => cargo.kind === lane.list || onOther !== undefined,
    (drag) => {
      const before = lane.entries[gapAt(lane, drag, isGrid)]?.id;
      const entry = (spec[lane.list] as Entry[]).find(({ id }) => id === drag.cargo.ids[0]);
      if (drag.cargo.kind !== lane.list) onOther?.(drag.cargo, before);
      else if (entry) place(entry, lane, before, drag.copy);
    },
  );
  return { ref, isOver: hover !== undefined, gap: hover && gapAt(lane, hover, isGrid) };
}
