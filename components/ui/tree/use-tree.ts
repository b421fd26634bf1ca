import { useMemo, useState } from "react";
import type { Cargo } from "../drag/drag-area";
import { type TreeRow, visibleRows } from "./rows";
import type { TreeDrop, TreeProps } from "./tree-props";

export type TreeState<Node> = {
  rows: TreeRow<Node>[];
  /** The index of the row that keys act on, or -1. */
  active: number;
  setOpen(id: string, isOpen: boolean): void;
  select(row: TreeRow<Node> | undefined, how?: "only" | "toggle" | "extend"): void;
  /** What dragging this row would carry: the selection, if it is part of that. */
  cargoOf(row: TreeRow<Node>): (() => Cargo) | undefined;
  accepts(drop: TreeDrop<Node>): boolean;
  drop(drop: TreeDrop<Node>): void;
};

export function useTree<Node>(props: TreeProps<Node>): TreeState<Node> {
  const { roots, idOf, childrenOf, hasChildren, opensAtFirst, reveal = [], selected, dragKind } = props;
  const [open, setOpenIds] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [cursor, setCursor] = useState<{ id: string; anchor: string }>();
  const [revealed, setRevealed] = useState("");
  if (reveal.join("\n") !== revealed) {
    setRevealed(reveal.join("\n"));
    setOpenIds(new Map([...open, ...reveal.map((id) => [id, true] as const)]));
  }
  const rows = useMemo(
    () =>
      visibleRows(
        { roots, idOf, childrenOf, hasChildren },
        (node, depth) => open.get(idOf(node)) ?? opensAtFirst?.(node, depth) ?? false,
      ),
    [roots, idOf, childrenOf, hasChildren, opensAtFirst, open],
  );
  const indexOf = (wanted: string | undefined): number => rows.findIndex(({ id }) => id === wanted);
  const chosen = new Set(selected);
  const setOpen = (id: string, isOpen: boolean): void => setOpenIds((before) => new Map(before).set(id, isOpen));
  const isDraggable = ({ node }: TreeRow<Node>): boolean => props.canDrag?.(node) ?? true;
  const isWithin = (row: TreeRow<Node> | undefined, ids: ReadonlySet<string>): boolean =>
    row !== undefined && (ids.has(row.id) || isWithin(row.parent, ids));

  return {
    rows,
    active: indexOf(cursor && chosen.has(cursor.id) ? cursor.id : selected.at(-1)),
    setOpen,

    select(row, wanted = "only") {
      if (!row) return;
      const how = props.multiple ? wanted : "only";
      const anchor = how === "extend" && cursor && indexOf(cursor.anchor) >= 0 ? cursor.anchor : row.id;
      const [from = 0, to = 0] = [indexOf(anchor), indexOf(row.id)].sort((a, b) => a - b);
      const picked =
        how === "toggle" ? rows.filter(({ id }) => chosen.has(id) !== (id === row.id)) : rows.slice(from, to + 1);
      setCursor({ id: row.id, anchor });
      props.onSelect(
        picked.map(({ id }) => id),
        picked.map(({ node }) => node),
      );
    },

    cargoOf(row) {
      if (dragKind === undefined || !isDraggable(row)) return undefined;
      return () => {
        const isOutermost = (other: TreeRow<Node>): boolean => chosen.has(other.id) && !isWithin(other.parent, chosen);
        const carried = chosen.has(row.id) ? rows.filter(isOutermost).filter(isDraggable) : [row];
        const label = carried.length > 1 ? `${carried.length} items` : props.nameOf((carried[0] ?? row).node);
        return { kind: dragKind, ids: carried.map(({ id }) => id), label };
      };
    },

    accepts(drop) {
      const own = new Set(drop.cargo.kind === dragKind ? drop.cargo.ids : []);
      const parentRow = drop.parent === undefined ? undefined : rows[indexOf(idOf(drop.parent))];
      return props.onDrop !== undefined && !isWithin(parentRow, own) && (props.canDrop?.(drop) ?? true);
    },

    drop(drop) {
      if (drop.parent !== undefined) setOpen(idOf(drop.parent), true);
      props.onDrop?.(drop);
    },
  };
}
