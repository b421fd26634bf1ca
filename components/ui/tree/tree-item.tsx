import { clsx } from "clsx";
import { ChevronRight } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import { useDragSource } from "../drag/use-drag";
import type { Edge, TreeRow } from "./rows";
import { INDENT, ROW_HEIGHT, type TreeProps } from "./tree-props";
import type { TreeState } from "./use-tree";

type Props<Node> = {
  domId: string;
  row: TreeRow<Node>;
  top: number;
  props: TreeProps<Node>;
  tree: TreeState<Node>;
  isCut: boolean;
  dropEdge?: Edge;
};

function isOnOwnControl({ target }: MouseEvent): boolean {
  return (target as Element).closest("button, input, a, label, [data-arrow]") !== null;
}

export function TreeItem<Node>({ domId, row, top, props, tree, isCut, dropEdge }: Props<Node>): ReactNode {
  const { node, id, depth, canOpen, isOpen } = row;
  const { ref, onPointerDown } = useDragSource(tree.cargoOf(row));
  const toggle = (): void => tree.setOpen(id, !isOpen);
  const indent = 4 + depth * INDENT;
  return (
    // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: The tree has the focus.
    <div
      ref={ref}
      id={domId}
      role="treeitem"
      aria-label={props.nameOf(node)}
      aria-level={depth + 1}
      aria-posinset={row.position + 1}
      aria-setsize={row.siblings.length}
      aria-expanded={canOpen ? isOpen : undefined}
      aria-selected={props.selected.includes(id)}
      className={clsx(
        "group/row absolute inset-x-1 flex items-center gap-1.5 rounded-md pr-2 select-none",
        "-outline-offset-2 outline-accent hover:bg-sunken aria-selected:bg-accent-soft",
        tree.rows[tree.active] === row && "group-focus-visible/tree:outline-2",
        dropEdge === "inside" && "bg-accent-soft outline-2",
        isCut && "italic outline-1 outline-dashed",
      )}
      style={{ top, height: ROW_HEIGHT, paddingLeft: indent }}
      onPointerDown={(event) => isOnOwnControl(event) || onPointerDown?.(event)}
      onClick={(event) => {
        if (!isOnOwnControl(event))
          tree.select(row, event.shiftKey ? "extend" : event.ctrlKey || event.metaKey ? "toggle" : "only");
      }}
      onDoubleClick={(event) => isOnOwnControl(event) || (props.onActivate ?? toggle)(node)}
    >
      <span
        aria-hidden
        data-arrow
        className={clsx("-mr-1 grid h-full w-5 shrink-0 place-items-center", !canOpen && "invisible")}
        onClick={toggle}
      >
        <ChevronRight className={clsx("size-3.5 text-muted", isOpen && "rotate-90")} />
      </span>
      {props.renderRow(node)}
      {dropEdge && dropEdge !== "inside" && (
        <span
          className={clsx(
            "absolute right-0 z-10 h-0.5 rounded-full bg-accent",
            dropEdge === "before" ? "-top-px" : "-bottom-px",
          )}
          style={{ left: indent + 20 }}
        />
      )}
    </div>
  );
}
