import { createEntry, type Edit } from "../edits";
import type { Folder } from "../kinds/folder";
import type { Entry } from "../kinds/kind";
import { numberedIfTaken } from "../text/numbered";
import { joinPath } from "../text/windows-path";
import type { FilePlan } from "./file-plan";
import type { PayloadNode } from "./payload-tree";
import { RuleDraft } from "./rule-draft";
import { movedPath } from "./target-path";
import type { TargetNode } from "./target-tree";

/** A file or a folder on the PC, the folder that it goes into, and a folder's name there. */
export type Move = { node: TargetNode; into: string; name?: string };

/** Moves files and folders on the PC. A folder takes along everything that lands in it, by whichever rule. */
export function moveTargets(moves: readonly Move[], plan: FilePlan, folders: readonly Entry<Folder>[]): Edit[] {
  const draft = new RuleDraft(plan);
  const edits: Edit[] = [];
  for (const { node, into, name = node.name } of moves) {
    const destination = node.isFolder ? joinPath(into, name) : into;
    for (const share of node.isFolder ? plan.shares : []) {
      const moved = movedPath(share.destination, node.path, destination);
      if (moved) draft.change(share, { destination: moved });
    }
    for (const { id, path } of node.isFolder ? folders : []) {
      const moved = movedPath(path, node.path, destination);
      if (moved) edits.push({ type: "update", list: "folders", id, values: { path: moved } });
    }
    const landings = node.landings.filter(({ leftOut }) => !leftOut);
    for (const { share, node: source } of landings) if (!source) draft.change(share, { destination });
    for (const source of new Set(landings.flatMap((landing) => landing.node ?? []))) {
      const shares = landings.filter((landing) => landing.node === source).map(({ share }) => share);
      draft.revise(source, { destination }, shares);
    }
  }
  return [...draft.edits(), ...edits];
}

/** The payload's files and folders behind these nodes. */
export function sourcesOf(nodes: readonly TargetNode[]): PayloadNode[] {
  return [...new Set(nodes.flatMap(({ landings }) => landings.flatMap(({ node }) => node ?? [])))];
}

/** An entry for a folder inside `parent`, named unlike its `siblings`. */
export function newFolder(parent: TargetNode, siblings: readonly TargetNode[]): Entry {
  const taken = new Set(siblings.map(({ name }) => name.toLowerCase()));
  const name = numberedIfTaken("New folder", (each) => taken.has(each.toLowerCase()), " ");
  return createEntry("folders", { path: joinPath(parent.path, name) });
}
