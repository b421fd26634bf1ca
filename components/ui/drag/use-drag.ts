import { useDraggable, useDroppable } from "@dnd-kit/core";
import { type DOMAttributes, useId } from "react";
import { useStore } from "zustand";
import { type Cargo, type Drag, type SourceData, type TargetData, useDragStore } from "./drag-area";

type NodeRef = (node: HTMLElement | null) => void;

/** Props that make an element draggable. It needs a click or a key of its own for the keyboard. */
export function useDragSource(cargo: (() => Cargo) | undefined): DOMAttributes<HTMLElement> & { ref: NodeRef } {
  const data: Partial<SourceData> = { cargo };
  const { setNodeRef, listeners } = useDraggable({ id: useId(), data, disabled: !cargo });
  return { ref: setNodeRef, ...listeners };
}

/** Makes the element with `ref` take drops. `hover` is the drag while it is over the element and would be taken. */
export function useDropTarget(
  accepts: (drag: Drag) => boolean,
  onDrop: (drag: Drag) => void,
): { ref: NodeRef; hover?: Drag } {
  const data: TargetData = { drop: (drag) => void (accepts(drag) && onDrop(drag)) };
  const { setNodeRef, isOver } = useDroppable({ id: useId(), data });
  const drag = useStore(useDragStore(), (state) => (isOver ? state.drag : undefined));
  return { ref: setNodeRef, hover: drag && accepts(drag) ? drag : undefined };
}
