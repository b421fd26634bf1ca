/** Children are asked for only when their parent is open, so they can be worked out late. */
export type TreeShape<Node> = {
  roots: readonly Node[];
  idOf(node: Node): string;
  childrenOf(node: Node): readonly Node[];
  /** If that is cheaper to tell than listing them. */
  hasChildren?(node: Node): boolean;
};

export type TreeRow<Node> = {
  node: Node;
  id: string;
  depth: number;
  parent?: TreeRow<Node>;
  siblings: readonly Node[];
  position: number;
  canOpen: boolean;
  isOpen: boolean;
};

/** Where a drop goes: into `parent` (the top without one), in front of `before` (last without one). */
export type Place<Node> = { parent?: Node; before?: Node };

export type Edge = "before" | "inside" | "after";

export function visibleRows<Node>(
  shape: TreeShape<Node>,
  isOpen: (node: Node, depth: number) => boolean,
): TreeRow<Node>[] {
  const rows: TreeRow<Node>[] = [];
  function visit(siblings: readonly Node[], parent?: TreeRow<Node>): void {
    const depth = parent ? parent.depth + 1 : 0;
    siblings.forEach((node, position) => {
      const canOpen = shape.hasChildren?.(node) ?? shape.childrenOf(node).length > 0;
      const row = {
        node,
        id: shape.idOf(node),
        depth,
        parent,
        siblings,
        position,
        canOpen,
        isOpen: canOpen && isOpen(node, depth),
      };
      rows.push(row);
      if (row.isOpen) visit(shape.childrenOf(node), row);
    });
  }
  visit(shape.roots);
  return rows;
}

export function placeAt<Node>(row: TreeRow<Node>, edge: Edge): Place<Node> {
  if (edge === "inside") return { parent: row.node };
  return { parent: row.parent?.node, before: row.siblings[row.position + (edge === "after" ? 1 : 0)] };
}

/** The place one step away, for Alt and an arrow key. */
export function placeToward<Node>(row: TreeRow<Node>, key: string): Place<Node> | undefined {
  const { parent, siblings, position } = row;
  const previous = siblings[position - 1];
  if (key === "ArrowUp" && previous) return { parent: parent?.node, before: previous };
  if (key === "ArrowDown" && position + 1 < siblings.length)
    return { parent: parent?.node, before: siblings[position + 2] };
  if (key === "ArrowRight" && previous) return { parent: previous };
  return key === "ArrowLeft" && parent ? placeAt(parent, "after") : undefined;
}
