import type { Spec } from "../schema";

export type Nested = { id: string; parent: string };

export type OptionNode<T> = { entry: T; depth: number; parent?: OptionNode<T>; children: OptionNode<T>[] };

/** `ordered` has each parent right before its children, as the engine wants them. */
export type OptionTree<T> = { roots: OptionNode<T>[]; ordered: OptionNode<T>[]; byId: Map<string, OptionNode<T>> };

const trees = new WeakMap<readonly Nested[], OptionTree<Nested>>();

/** Edits from two tabs can put two entries inside each other. The one with the lowest id then goes to the top. */
function leadsCycle(entry: Nested, entries: Map<string, Nested>): boolean {
  let above = entries.get(entry.parent);
  for (let steps = 0; above && above.id > entry.id && steps < entries.size; steps++) above = entries.get(above.parent);
  return above === entry;
}

function buildTree<T extends Nested>(entries: readonly T[]): OptionTree<T> {
  const stored = new Map(entries.map((entry) => [entry.id, entry]));
  const byId = new Map(entries.map((entry): [string, OptionNode<T>] => [entry.id, { entry, depth: 0, children: [] }]));
  const roots: OptionNode<T>[] = [];
  for (const node of byId.values()) {
    node.parent = leadsCycle(node.entry, stored) ? undefined : byId.get(node.entry.parent);
    (node.parent?.children ?? roots).push(node);
  }
  const ordered = roots.flatMap(withDescendants);
  for (const node of ordered) node.depth = node.parent ? node.parent.depth + 1 : 0;
  return { roots, ordered, byId };
}

/** Components or tasks as a tree. One whose parent is gone stands at the top. */
export function optionTree<T extends Nested>(entries: readonly T[]): OptionTree<T> {
  const tree = (trees.get(entries) as OptionTree<T> | undefined) ?? buildTree(entries);
  trees.set(entries, tree);
  return tree;
}

export function withDescendants<T>(node: OptionNode<T>): OptionNode<T>[] {
  return [node, ...node.children.flatMap(withDescendants)];
}

export function withAncestors<T>(node: OptionNode<T>): OptionNode<T>[] {
  return node.parent ? [node, ...withAncestors(node.parent)] : [node];
}

/** Unticking a parent unticks what is inside it. */
export function startsTicked(entries: readonly (Nested & { ticked: boolean; fixed: boolean })[], id: string): boolean {
  const node = optionTree(entries).byId.get(id);
  return (
    node !== undefined && (node.entry.fixed || withAncestors(node).every(({ entry }) => entry.ticked || entry.fixed))
  );
}

export function inTreeOrder<T extends Nested>(entries: readonly T[]): T[] {
  return optionTree(entries).ordered.map(({ entry }) => entry);
}

export function withOptionsInOrder(spec: Spec): Spec {
  return { ...spec, components: inTreeOrder(spec.components), tasks: inTreeOrder(spec.tasks) };
}
