import type { KeyboardEvent } from "react";
import { useDragStore } from "../drag/drag-area";
import { placeToward } from "./rows";
import type { TreeDrop, TreeProps } from "./tree-props";
import type { TreeState } from "./use-tree";

const PAGE_ROWS = 12;

export function useTreeKeys<Node>(props: TreeProps<Node>, tree: TreeState<Node>): (event: KeyboardEvent) => void {
  const store = useDragStore();
  const { rows, active } = tree;
  const row = rows[active];

  function tryDrop(drop: TreeDrop<Node>): boolean {
    const isTaken = tree.accepts(drop);
    if (isTaken) tree.drop(drop);
    return isTaken;
  }

  function cutOrPaste(key: string): boolean {
    const { held } = store.getState();
    const cargo = row && tree.cargoOf(row);
    if ((key === "x" || key === "c") && cargo) store.setState({ held: { cargo: cargo(), copy: key === "c" } });
    else if (key !== "v" || !held || !tryDrop({ ...held, parent: row?.node })) return false;
    else if (!held.copy) store.setState({ held: undefined });
    return true;
  }

  function moveRow(key: string): boolean {
    const [cargo, place] = row && props.ordered ? [tree.cargoOf(row), placeToward(row, key)] : [];
    if (cargo && place) tryDrop({ ...place, cargo: cargo(), copy: false });
    return cargo !== undefined && key.startsWith("Arrow");
  }

  function navigate({ key, shiftKey }: KeyboardEvent): boolean {
    const step = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: PAGE_ROWS,
      PageUp: -PAGE_ROWS,
      End: rows.length,
      Home: -rows.length,
    }[key];
    if (step) tree.select(rows[Math.max(0, Math.min(rows.length - 1, active + step))], shiftKey ? "extend" : "only");
    else if (/^[\p{L}\p{N}]$/u.test(key)) {
      const following = [...rows.slice(active + 1), ...rows.slice(0, active + 1)];
      tree.select(following.find(({ node }) => props.nameOf(node).toLowerCase().startsWith(key.toLowerCase())));
    } else if (key === "Escape" && store.getState().held) store.setState({ held: undefined });
    else if (!row) return false;
    else if (key === "ArrowRight" && row.isOpen) tree.select(rows[active + 1]);
    else if (key === "ArrowLeft" && !row.isOpen) tree.select(row.parent);
    else if (key === "Enter" && props.onActivate) props.onActivate(row.node);
    else if (["ArrowRight", "ArrowLeft", "Enter"].includes(key)) tree.setOpen(row.id, !row.isOpen);
    else return false;
    return true;
  }

  function handle(event: KeyboardEvent): boolean {
    if (event.ctrlKey || event.metaKey) return cutOrPaste(event.key.toLowerCase());
    return event.altKey ? moveRow(event.key) : navigate(event);
  }

  return (event) => {
    if (event.target === event.currentTarget && handle(event)) event.preventDefault();
  };
}
