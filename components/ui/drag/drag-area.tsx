import { type CollisionDetection, DndContext, PointerSensor, useSensor, useSensors } from "@dnd-kit/core";
import { createContext, type ReactNode, use, useEffect, useId, useState } from "react";
import { createPortal } from "react-dom";
import { createStore, type StoreApi, useStore } from "zustand";

/** What is being dragged. `kind` tells targets what the ids mean. */
export type Cargo = { kind: string; ids: readonly string[]; label: string };

/** `copy` is true while Ctrl or Alt is held. */
export type Drag = { cargo: Cargo; x: number; y: number; copy: boolean };

/** What draggable and droppable nodes carry as their data. */
export type SourceData = { cargo(): Cargo };
export type TargetData = { drop(drag: Drag): void };

type DragState = {
  drag?: Drag;
  /** Cut or copied, for the keyboard's way to drag. */
  held?: { cargo: Cargo; copy: boolean };
};

const DragContext = createContext<StoreApi<DragState> | null>(null);

export function useDragStore(): StoreApi<DragState> {
  const store = use(DragContext);
  if (!store) throw new Error("Dragging needs a DragArea around it.");
  return store;
}

// Measured rectangles would count the scrolled-away part of a long list.
const innermostUnderPointer: CollisionDetection = ({ droppableContainers, pointerCoordinates: point }) => {
  for (let node = point && document.elementFromPoint(point.x, point.y); node; node = node.parentElement) {
    const found = droppableContainers.find((container) => container.node.current === node);
    if (found) return [{ id: found.id }];
  }
  return [];
};

function CargoChip(): ReactNode {
  const store = useDragStore();
  const { drag, held } = useStore(store);
  const isDragging = drag !== undefined;
  useEffect(() => {
    if (!isDragging) return;
    function follow(event: PointerEvent | KeyboardEvent): void {
      const point = "clientX" in event ? { x: event.clientX, y: event.clientY } : {};
      store.setState((state) => ({
        drag: state.drag && { ...state.drag, ...point, copy: event.ctrlKey || event.altKey },
      }));
    }
    const stop = new AbortController();
    for (const type of ["pointermove", "pointerup", "keydown", "keyup"] as const) {
      addEventListener(type, follow, { capture: true, signal: stop.signal });
    }
    return () => stop.abort();
  }, [isDragging, store]);
  return (
    <>
      <span role="status" className="sr-only">
        {held && `${held.cargo.label} picked up. Go to where it belongs and paste.`}
      </span>
      {drag &&
        createPortal(
          <div
            className="floating pointer-events-none fixed max-w-64 truncate px-2.5 py-1 font-medium"
            style={{ left: drag.x + 12, top: drag.y + 10 }}
          >
            {drag.copy && <span className="mr-1.5 text-accent-ink">Copy</span>}
            {drag.cargo.label}
          </div>,
          document.body,
        )}
    </>
  );
}

const SILENT = () => undefined;
const ANNOUNCEMENTS = { onDragStart: SILENT, onDragOver: SILENT, onDragEnd: SILENT, onDragCancel: SILENT };
const SENSOR_OPTIONS = { activationConstraint: { distance: 4 } };

/** Trees, sources and targets inside one area can drag to each other. Escape cancels a drag. */
export function DragArea({ children }: { children: ReactNode }): ReactNode {
  const [store] = useState(() => createStore<DragState>(() => ({})));
  return (
    <DragContext value={store}>
      <DndContext
        id={useId()}
        sensors={useSensors(useSensor(PointerSensor, SENSOR_OPTIONS))}
        collisionDetection={innermostUnderPointer}
        accessibility={{ announcements: ANNOUNCEMENTS }}
        autoScroll={{ threshold: { x: 0, y: 0.08 } }}
        onDragStart={({ active, activatorEvent }) => {
          const { clientX: x, clientY: y } = activatorEvent as PointerEvent;
          store.setState({ drag: { cargo: (active.data.current as SourceData).cargo(), x, y, copy: false } });
        }}
        onDragCancel={() => store.setState({ drag: undefined })}
        onDragEnd={({ over }) => {
          const { drag } = store.getState();
          store.setState({ drag: undefined });
          if (drag && over) (over.data.current as TargetData).drop(drag);
        }}
      >
        {children}
      </DndContext>
      <CargoChip />
    </DragContext>
  );
}
