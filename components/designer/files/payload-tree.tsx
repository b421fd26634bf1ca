import { type ReactNode, useMemo } from "react";
import { type FilePlan, ownersOf } from "@/spec/files/file-plan";
import { isIncluded } from "@/spec/files/payload-edits";
import { byKindAndName, type PayloadNode } from "@/spec/files/payload-tree";
import { formatBytes } from "../../format";
import { useDesigner } from "../state/designer-context";
import { EditableTree } from "../views/editable-tree";
import { Aside, Badge, ComponentBadge, FileName } from "./row-parts";
import { PAYLOAD_CARGO, useFilePlan } from "./use-file-plan";

const sorted = new WeakMap<PayloadNode, PayloadNode[]>();

function childrenOf(node: PayloadNode): PayloadNode[] {
  const children = sorted.get(node) ?? node.children?.toSorted(byKindAndName((each) => !!each.children)) ?? [];
  sorted.set(node, children);
  return children;
}

const idOf = (node: PayloadNode): string => node.key;
const nameOf = (node: PayloadNode): string => node.name || "All files";
const hasChildren = (node: PayloadNode): boolean => !!node.children?.length;
const isRoot = (node: PayloadNode): boolean => !node.parent;

function Row({ node, plan, compact }: { node: PayloadNode; plan: FilePlan; compact?: boolean }): ReactNode {
  const { mainProgram } = useDesigner().spec.product;
  const leftOut = !isRoot(node) && !isIncluded(node, plan);
  const component = leftOut ? undefined : ownersOf(node, plan)[0]?.rule.component;
  return (
    <>
      <FileName name={nameOf(node)} isFolder={!!node.children} leftOut={leftOut} />
      {!compact && !node.children && node.path === mainProgram && <Badge>Main program</Badge>}
      <ComponentBadge id={component} />
      {!(compact && component) && <Aside>{node.children?.length === 0 ? "empty" : formatBytes(node.size)}</Aside>}
    </>
  );
}

type Props = { selected: readonly string[]; onSelect(ids: string[]): void; compact?: boolean };

/** The author's files, to be dragged elsewhere. */
export function PayloadTree({ selected, onSelect, compact }: Props): ReactNode {
  const plan = useFilePlan();
  const roots = useMemo(() => [plan.tree.root], [plan.tree]);
  return (
    <EditableTree
      label="Your files"
      className="min-h-0 flex-1"
      multiple
      dragKind={PAYLOAD_CARGO}
      opensAtFirst={isRoot}
      renderRow={(node) => <Row node={node} plan={plan} compact={compact} />}
      {...{ roots, idOf, nameOf, childrenOf, hasChildren, selected, onSelect }}
    />
  );
}
