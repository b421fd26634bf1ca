import type { PayloadListing } from "@/spec/payload";

export type TreeNode = { name: string; path: string; depth: number; size: number; children?: Map<string, TreeNode> };

const collator = new Intl.Collator("en", { numeric: true });

export function buildTree({ files, emptyFolders }: PayloadListing): TreeNode {
  const root: TreeNode = { name: "", path: "", depth: -1, size: 0, children: new Map() };
  function add(path: string, size: number, isFolder: boolean): void {
    const names = path.split("/");
    let parent = root;
    root.size += size;
    for (const [depth, name] of names.entries()) {
      const node = parent.children?.get(name) ?? {
        name,
        path: names.slice(0, depth + 1).join("/"),
        depth,
        size: 0,
        children: isFolder || depth < names.length - 1 ? new Map() : undefined,
      };
      node.size += size;
      parent.children?.set(name, node);
      parent = node;
    }
  }
  for (const { path, size } of files) add(path, size, false);
  for (const path of emptyFolders) add(path, 0, true);
  return root;
}

/** The rows on show, folders first, as in Explorer. */
export function visibleRows(folder: TreeNode, open: ReadonlySet<string>): TreeNode[] {
  return [...(folder.children?.values() ?? [])]
    .sort((a, b) => Number(!a.children) - Number(!b.children) || collator.compare(a.name, b.name))
    .flatMap((node) => (open.has(node.path) ? [node, ...visibleRows(node, open)] : [node]));
}
