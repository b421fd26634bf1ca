import type { Folder } from "../kinds/folder";
import type { Entry } from "../kinds/kind";
import { literal } from "../text/template";
import { besideName } from "./beside-setup";
import type { FilePlan, Share } from "./file-plan";
import { byKindAndName, type PayloadNode } from "./payload-tree";
import { namesOf } from "./target-path";

/** One rule's part in a file or a folder on the PC. A file that lies beside Setup has no `node`. */
export type Landing = { share: Share; node?: PayloadNode; leftOut: boolean };

/** A file or a folder on the PC. `path` and `name` are templates. */
export type TargetNode = {
  id: string;
  path: string;
  name: string;
  depth: number;
  isFolder: boolean;
  landings: Landing[];
  /** The entries that make this folder. */
  folders: Entry<Folder>[];
};

export type TargetTree = {
  roots: TargetNode[];
  childrenOf(node: TargetNode): TargetNode[];
  hasChildren(node: TargetNode): boolean;
  find(id: string): TargetNode | undefined;
};

/** The folders that the rules and entries name, which are few. The payload's are filled in when they are asked for. */
type Named = { name: string; inside: Map<string, Named>; shares: Share[]; folders: Entry<Folder>[] };

function namedFolders(plan: FilePlan, folders: readonly Entry<Folder>[], roots: readonly string[]): Named {
  const create = (name: string): Named => ({ name, inside: new Map(), shares: [], folders: [] });
  const top = create("");
  const at = (path: string): Named =>
    namesOf(path).reduce((parent, name) => {
      const child = parent.inside.get(name.toLowerCase()) ?? create(name);
      parent.inside.set(name.toLowerCase(), child);
      return child;
    }, top);
  for (const root of roots) at(root);
  for (const share of plan.shares)
    if (share.source || share.rule.origin === "beside") at(share.destination).shares.push(share);
  for (const folder of folders) at(folder.path).folders.push(folder);
  return top;
}

/** What lands where. `roots` are shown even if nothing lands in them. */
export function targetTree(plan: FilePlan, folders: readonly Entry<Folder>[], roots: readonly string[]): TargetTree {
  const named = new Map<TargetNode, Named>();
  const known = new Map<TargetNode, TargetNode[]>();

  function listChildren(parent: TargetNode | undefined, place: Named | undefined): TargetNode[] {
    const children = new Map<string, TargetNode>();
    function add(name: string, isFolder: boolean): TargetNode {
      const path = parent ? `${parent.path}\\${name}` : name;
      let id = path.toLowerCase();
      // Folders merge, but rules with different conditions may each bring a file of this name.
      while (children.has(id) && !(isFolder && children.get(id)?.isFolder)) id += "|";
      const depth = parent ? parent.depth + 1 : 0;
      const node = children.get(id) ?? { id, path, name, depth, isFolder, landings: [], folders: [] };
      children.set(id, node);
      return node;
    }
    for (const inner of place?.inside.values() ?? []) {
      const node = add(inner.name, true);
      named.set(node, inner);
      node.folders = inner.folders;
      for (const share of inner.shares)
        if (share.source?.children) node.landings.push({ share, node: share.source, leftOut: false });
    }
    for (const share of place?.shares.filter(({ source }) => !source?.children) ?? []) {
      const name = share.source ? literal(share.files[0]?.relative ?? "") : besideName(share.rule);
      add(name, false).landings.push({ share, node: share.source, leftOut: false });
    }
    for (const { share, node: folder, leftOut } of parent?.landings ?? []) {
      for (const node of folder?.children ?? []) {
        if (share.taken.has(node) || share.unmatched.has(node)) continue;
        add(literal(node.name), !!node.children).landings.push({
          share,
          node,
          leftOut: leftOut || share.cut.has(node),
        });
      }
    }
    const listed = [...children.values()];
    return parent ? listed.sort(byKindAndName((node) => node.isFolder)) : listed;
  }

  const top = listChildren(undefined, namedFolders(plan, folders, roots));
  function childrenOf(node: TargetNode): TargetNode[] {
    const children = known.get(node) ?? (node.isFolder ? listChildren(node, named.get(node)) : []);
    known.set(node, children);
    return children;
  }
  function hasChildren(node: TargetNode): boolean {
    const place = named.get(node);
    const isFilled = node.landings.some((landing) => landing.node?.children?.length);
    return isFilled || !!place?.inside.size || !!place?.shares.some(({ source }) => !source?.children);
  }
  function find(id: string, among = top): TargetNode | undefined {
    const next = among.find((node) => node.id === id || id.startsWith(`${node.id}\\`));
    return !next || next.id === id ? next : find(id, childrenOf(next));
  }
  return { roots: top, childrenOf, hasChildren, find: (id) => find(id) };
}
