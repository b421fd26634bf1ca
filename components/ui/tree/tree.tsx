import { useVirtualizer } from "@tanstack/react-virtual";
import { clsx } from "clsx";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { useStore } from "zustand";
import { type Drag, useDragStore } from "../drag/drag-area";
import { useDropTarget } from "../drag/use-drag";
import { type Edge, placeAt, type TreeRow } from "./rows";
import { TreeItem } from "./tree-item";
import { ROW_HEIGHT, type TreeDrop, type TreeProps } from "./tree-props";
import { useTree } from "./use-tree";
import { useTreeKeys } from "./use-tree-keys";

type Aim<Node> = { row?: TreeRow<Node>; edge?: Edge; drop: TreeDrop<Node> };

const PADDING = 4;
const OPEN_AFTER_MS = 700;

/** The edges that a pointer so far down a row may mean, the likeliest first. */
function edgesAt(fraction: number, isOpen: boolean): Edge[] {
  if (fraction < 0.28) return ["before", "inside"];
  if (fraction > 0.72 && !isOpen) return ["after", "inside"];
  return ["inside", fraction < 0.5 ? "before" : "after"];
}

/**
 * A tree of any size, for use inside a `DragArea`. Give it functions that keep their identity, or it lists its rows on
 * every render. Cut, copy and paste do what dragging onto a row does.
 */
export function Tree<Node>(props: TreeProps<Node>): ReactNode {
  const domId = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const tree = useTree(props);
  const { rows, active } = tree;
  const held = useStore(useDragStore(), (state) => state.held);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: PADDING,
    paddingEnd: ROW_HEIGHT,
    overscan: 6,
  });

  function aim({ cargo, copy, y }: Drag): Aim<Node> | undefined {
    const element = scroller.current;
    const offset = element ? (y - element.getBoundingClientRect().top + element.scrollTop - PADDING) / ROW_HEIGHT : 0;
    const row = rows[Math.max(0, Math.floor(offset))];
    const edges: Edge[] = row && props.ordered ? edgesAt(Math.max(0, offset) % 1, row.isOpen) : ["inside"];
    return edges
      .map((edge) => ({ row, edge, drop: { ...(row && placeAt(row, edge)), cargo, copy } }))
      .find(({ drop }) => tree.accepts(drop));
  }

  const target = useDropTarget(
    (drag) => aim(drag) !== undefined,
    (drag) => tree.drop((aim(drag) as Aim<Node>).drop),
  );
  const aimed = target.hover && aim(target.hover);
  const toOpen = aimed?.edge === "inside" && aimed.row?.canOpen && !aimed.row.isOpen ? aimed.row.id : undefined;
  const open = useRef(tree.setOpen).current;
  useEffect(() => {
    const timer = toOpen === undefined ? undefined : setTimeout(() => open(toOpen, true), OPEN_AFTER_MS);
    return () => clearTimeout(timer);
  }, [toOpen, open]);

  const activeId = rows[active]?.id;
  const scrolledTo = useRef<string>(undefined);
  useEffect(() => {
    if (activeId !== scrolledTo.current && active >= 0) list.scrollToIndex(active);
    scrolledTo.current = activeId;
  }, [activeId, active, list]);

  const items = list.getVirtualItems();
  return (
    <div
      ref={scroller}
      role="tree"
      tabIndex={0}
      aria-label={props.label}
      aria-multiselectable={props.multiple}
      aria-activedescendant={items.some(({ index }) => index === active) ? `${domId}-${active}` : undefined}
      className={clsx(
        "group/tree overflow-y-auto -outline-offset-2",
        active >= 0 && "outline-none",
        aimed && !aimed.row && "bg-accent-soft/60",
        props.className,
      )}
      onKeyDown={useTreeKeys(props, tree)}
    >
      <div ref={target.ref} role="presentation" className="relative min-h-full" style={{ height: list.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const row = rows[index] as TreeRow<Node>;
          const isCut = held?.copy === false && held.cargo.kind === props.dragKind && held.cargo.ids.includes(row.id);
          const dropEdge = aimed?.row === row ? aimed.edge : undefined;
          return (
            <TreeItem key={row.id} domId={`${domId}-${index}`} top={start} {...{ row, props, tree, isCut, dropEdge }} />
          );
        })}
      </div>
    </div>
  );
}
