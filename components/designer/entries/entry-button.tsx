import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { ListName } from "@/spec";
import { useDragSource } from "../../ui/drag/use-drag";
import { useDesigner } from "../state/designer-context";
import { entryDomId } from "./lanes";

type Props = {
  list: ListName;
  id: string;
  label: string;
  isSelected: boolean;
  /** Where to draw the line that shows a drop's place. */
  dropEdge?: "top" | "bottom" | "left" | "right";
  className: string;
  children: ReactNode;
};

const EDGES = {
  top: "inset-x-1 top-0 h-0.5",
  bottom: "inset-x-1 bottom-0 h-0.5",
  left: "inset-y-1 left-0 w-0.5",
  right: "inset-y-1 right-0 w-0.5",
};

export function dropEdgeOf(gap: number | undefined, index: number, count: number, isGrid = false): Props["dropEdge"] {
  if (gap === index) return isGrid ? "left" : "top";
  if (gap === count && index === count - 1) return isGrid ? "right" : "bottom";
  return undefined;
}

/** An entry that can be selected and dragged, whatever it looks like. */
export function EntryButton({ list, id, label, isSelected, dropEdge, className, children }: Props): ReactNode {
  const { navigation, canEdit } = useDesigner();
  return (
    <button
      {...useDragSource(canEdit ? () => ({ kind: list, ids: [id], label }) : undefined)}
      type="button"
      id={entryDomId(list, id)}
      aria-current={isSelected}
      aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
      onClick={() => navigation.reveal({ list, id })}
      className={clsx("group relative text-left -outline-offset-2 select-none", className)}
    >
      {children}
      {dropEdge && <span className={clsx("absolute rounded-full bg-accent", EDGES[dropEdge])} />}
    </button>
  );
}
