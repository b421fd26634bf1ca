import type { ReactNode } from "react";
import { Tree } from "../../ui/tree/tree";
import type { TreeProps } from "../../ui/tree/tree-props";
import { useDesigner } from "../state/designer-context";

/** A tree in which dragging changes the project, so that a viewer cannot drag. */
export function EditableTree<Node>({ dragKind, ...props }: TreeProps<Node>): ReactNode {
  return <Tree {...props} dragKind={useDesigner().canEdit ? dragKind : undefined} />;
}
