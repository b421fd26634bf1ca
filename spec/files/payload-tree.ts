import type { PayloadListing } from "../payload";

/** A file or a folder of the payload. `size` and `count` sum up the files in it. */
export type PayloadNode = {
  path: string;
  name: string;
  /** The path in lower case, as Windows ignores case. */
  key: string;
  parent?: PayloadNode;
  /** Only folders have them. */
  children?: PayloadNode[];
  size: number;
  count: number;
};

/** The root's path is empty. */
export type PayloadTree = { root: PayloadNode; find(path: string): PayloadNode | undefined };

// Checks run on every keystroke and a payload never changes, so what is derived from it is kept beside it.
const trees = new WeakMap<PayloadListing, PayloadTree>();

function buildTree({ files, emptyFolders }: PayloadListing): PayloadTree {
  const root: PayloadNode = { path: "", name: "", key: "", children: [], size: 0, count: 0 };
  const nodes = new Map([["", root]]);
  function add(path: string, children?: PayloadNode[]): PayloadNode {
    const slash = path.lastIndexOf("/");
    const parent = folderAt(path.slice(0, Math.max(0, slash)));
    const node = { path, name: path.slice(slash + 1), key: path.toLowerCase(), parent, children, size: 0, count: 0 };
    nodes.set(node.key, node);
    parent.children?.push(node);
    return node;
  }
  function folderAt(path: string): PayloadNode {
    return nodes.get(path.toLowerCase()) ?? add(path, []);
  }
  for (const { path, size } of files) {
    for (let node: PayloadNode | undefined = add(path); node; node = node.parent) {
      node.size += size;
      node.count += 1;
    }
  }
  for (const path of emptyFolders) folderAt(path);
  return { root, find: (path) => nodes.get(path.toLowerCase()) };
}

export function payloadTree(payload: PayloadListing): PayloadTree {
  const tree = trees.get(payload) ?? buildTree(payload);
  trees.set(payload, tree);
  return tree;
}

/** A node's path from a folder above it, with backslashes. */
export function pathFrom(folder: PayloadNode, node: PayloadNode): string {
  return node.path.slice(folder.path === "" ? 0 : folder.path.length + 1).replaceAll("/", "\\");
}

/** The node and the folders above it, the nearest first. */
export function upFrom(node: PayloadNode): PayloadNode[] {
  return node.parent ? [node, ...upFrom(node.parent)] : [node];
}

const collator = new Intl.Collator("en", { numeric: true });

/** Folders first, as in Explorer. */
export function byKindAndName<Node extends { name: string }>(
  isFolder: (node: Node) => boolean,
): (a: Node, b: Node) => number {
  return (a, b) => Number(isFolder(b)) - Number(isFolder(a)) || collator.compare(a.name, b.name);
}
