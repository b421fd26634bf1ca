import type { ReactNode } from "react";
import { sendTo } from "@/spec/files/payload-edits";
import { moveTargets, sourcesOf } from "@/spec/files/target-edits";
import { namesOf } from "@/spec/files/target-path";
import type { TargetNode, TargetTree as Targets } from "@/spec/files/target-tree";
import { toTyped } from "@/spec/text/template";
import type { TreeDrop } from "../../ui/tree/tree-props";
import { useDesigner } from "../state/designer-context";
import { EditableTree } from "../views/editable-tree";
import { ProblemMark } from "../views/problem-mark";
import { Aside, Badge, ComponentBadge, FileName } from "./row-parts";
import { rootLabel } from "./target-roots";
import { PAYLOAD_CARGO, payloadNodes, useFilePlan } from "./use-file-plan";

const TARGET_CARGO = "target";

const idOf = (node: TargetNode): string => node.id;
const isRoot = (node: TargetNode): boolean => node.depth === 0;
const nameOf = (node: TargetNode): string => (isRoot(node) ? rootLabel(node.name) : toTyped(node.name));

function isLeftOut({ landings, folders }: TargetNode): boolean {
  return landings.length > 0 && folders.length === 0 && landings.every(({ leftOut }) => leftOut);
}

/** The folder itself, or the one that a file is in. */
export function folderOf({ path, name, isFolder }: TargetNode): string {
  return isFolder ? path : path.slice(0, -name.length - 1);
}

function Row({ node }: { node: TargetNode }): ReactNode {
  const leftOut = isLeftOut(node);
  const landings = node.landings.filter((landing) => !landing.leftOut);
  const items = [...landings.map(({ share }) => share.rule), ...node.folders];
  const [own] = landings.filter(({ share, node: source }) => share.source === source);
  const [first] = items;
  return (
    <>
      <FileName name={nameOf(node)} isFolder={node.isFolder} leftOut={leftOut} />
      {items.every(({ component }) => component === first?.component) && <ComponentBadge id={first?.component} />}
      {own?.share.rule.origin === "beside" && <Badge>Beside Setup</Badge>}
      {own?.share.rule.condition && <Badge>Conditional</Badge>}
      {own && <ProblemMark owner={{ list: "files", id: own.share.rule.id }} />}
      {node.folders[0] && <ProblemMark owner={{ list: "folders", id: node.folders[0].id }} />}
      <Aside>{isRoot(node) && nameOf(node) !== toTyped(node.name) ? node.name : leftOut && "left out"}</Aside>
    </>
  );
}

type Props = { targets: Targets; selected: readonly string[]; onSelect(ids: string[]): void };

/** The PC's folders, and what lands in them. */
export function TargetTree({ targets, selected, onSelect }: Props): ReactNode {
  const { spec, edit } = useDesigner();
  const plan = useFilePlan();

  function drop({ cargo, parent, copy }: TreeDrop<TargetNode>): void {
    const into = folderOf(parent as TargetNode);
    const nodes = cargo.ids.flatMap((id) => targets.find(id) ?? []);
    if (cargo.kind === PAYLOAD_CARGO) edit(...sendTo(into, payloadNodes(cargo.ids, plan), plan, copy));
    else if (copy) edit(...sendTo(into, sourcesOf(nodes), plan, true));
    else {
      edit(
        ...moveTargets(
          nodes.map((node) => ({ node, into })),
          plan,
          spec.folders,
        ),
      );
      onSelect(nodes.map(({ name }) => `${into}\\${name}`.toLowerCase()));
    }
  }

  const above = namesOf(selected.at(-1) ?? "").slice(0, -1);
  return (
    <EditableTree
      label="On the PC"
      className="min-h-0 flex-1"
      multiple
      roots={targets.roots}
      childrenOf={targets.childrenOf}
      hasChildren={targets.hasChildren}
      opensAtFirst={isRoot}
      reveal={above.map((_name, index) => above.slice(0, index + 1).join("\\"))}
      dragKind={TARGET_CARGO}
      canDrag={(node) => !isRoot(node) && !isLeftOut(node)}
      canDrop={({ cargo, parent }) => parent !== undefined && [PAYLOAD_CARGO, TARGET_CARGO].includes(cargo.kind)}
      onDrop={drop}
      renderRow={(node) => <Row node={node} />}
      {...{ idOf, nameOf, selected, onSelect }}
    />
  );
}
