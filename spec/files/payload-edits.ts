import type { Edit } from "../edits";
import { literal } from "../text/template";
import { joinPath } from "../text/windows-path";
import { anchored, excludePatterns } from "./excludes";
import { type FilePlan, ownersOf, placeOf, type Share } from "./file-plan";
import { type PayloadNode, pathFrom, upFrom } from "./payload-tree";
import { isLeftOut, narrowed, RuleDraft } from "./rule-draft";
import { movedPath } from "./target-path";

// What the author can do to files and folders of the payload. No node of `nodes` may lie inside another.

function sharesInside(node: PayloadNode, plan: FilePlan): Share[] {
  if (!node.children) return [];
  return plan.shares.filter(
    ({ source, rule }) => source?.parent && !rule.extraCopy && upFrom(source.parent).includes(node),
  );
}

/** Whether any rule but an extra copy installs the node. */
export function isIncluded(node: PayloadNode, plan: FilePlan): boolean {
  return ownersOf(node, plan).some((owner) => !isLeftOut(owner, node));
}

/** Makes them part of a component, or with an empty id, of every install. They keep their destination. */
export function assignTo(component: string, nodes: readonly PayloadNode[], plan: FilePlan): Edit[] {
  const draft = new RuleDraft(plan);
  for (const node of nodes) {
    const before = ownersOf(node, plan)[0]?.rule.component ?? "";
    // What was given to another component stays there.
    for (const inner of sharesInside(node, plan))
      if (inner.rule.component === before) draft.change(inner, { component });
    draft.revise(node, { component });
  }
  return draft.edits();
}

/** Installs them into a folder of the PC instead of where they went, or with `copy`, there too. */
export function sendTo(folder: string, nodes: readonly PayloadNode[], plan: FilePlan, copy = false): Edit[] {
  const draft = new RuleDraft(plan);
  for (const node of nodes) {
    const [owner] = ownersOf(node, plan);
    const destination = node.children ? joinPath(folder, literal(node.name)) : folder;
    if (copy && owner) {
      const like = owner.source === node ? { ...owner.rule, id: narrowed(undefined, node).id } : narrowed(owner, node);
      draft.put({ ...like, destination, extraCopy: true });
      continue;
    }
    for (const inner of owner ? sharesInside(node, plan) : []) {
      const moved = movedPath(inner.destination, placeOf(owner as Share, node), destination);
      if (moved) draft.change(inner, { destination: moved });
    }
    draft.revise(node, { destination });
  }
  return draft.edits();
}

export function leaveOut(nodes: readonly PayloadNode[], plan: FilePlan): Edit[] {
  const draft = new RuleDraft(plan);
  for (const node of nodes) {
    const copies = upFrom(node)
      .flatMap(plan.sharesAt)
      .filter(({ rule }) => rule.extraCopy);
    for (const share of [...ownersOf(node.parent, plan), ...copies]) {
      if (share.source !== node && !isLeftOut(share, node)) draft.setLeftOut(share, node, true);
    }
    for (const share of plan.shares) if (share.source && upFrom(share.source).includes(node)) draft.remove(share);
  }
  return draft.edits();
}

/** Undoes `leaveOut`. What a wider pattern leaves out gets a rule of its own. */
export function include(nodes: readonly PayloadNode[], plan: FilePlan): Edit[] {
  const draft = new RuleDraft(plan);
  for (const node of nodes.filter((each) => !isIncluded(each, plan))) {
    const owners = ownersOf(node, plan);
    function isOnlyNamed(owner: Share): boolean {
      const own = anchored(pathFrom(owner.source as PayloadNode, node)).toLowerCase();
      const others = excludePatterns(owner.rule.excludes).filter((pattern) => pattern.toLowerCase() !== own);
      return !isLeftOut({ ...owner, rule: { ...owner.rule, excludes: others.join(",") } }, node);
    }
    if (owners.length > 0 && owners.every(isOnlyNamed))
      for (const owner of owners) draft.setLeftOut(owner, node, false);
    else draft.revise(node, {});
  }
  return draft.edits();
}

/** A rule that changes nothing yet, so that its fields can be set for this node alone. */
export function giveOwnRule(node: PayloadNode, plan: FilePlan): Edit[] {
  const broader = ownersOf(node, plan).filter(({ source }) => source !== node);
  return broader.map((owner) => ({ type: "add", list: "files", entry: narrowed(owner, node) }));
}
