import type { ReactNode } from "react";
import type { Cargo } from "../drag/drag-area";
import type { Place, TreeShape } from "./rows";

export type TreeDrop<Node> = Place<Node> & { cargo: Cargo; copy: boolean };

export type TreeProps<Node> = TreeShape<Node> & {
  label: string;
  /** A row's accessible name, also for finding it by typing and for the chip that follows a drag. */
  nameOf(node: Node): string;
  /** What follows the row's arrow. Buttons and inputs in it do not start drags. */
  renderRow(node: Node): ReactNode;
  selected: readonly string[];
  onSelect(ids: string[], nodes: Node[]): void;
  /** Lets Shift and Ctrl select several rows. */
  multiple?: boolean;
  /** Enter, or a double click. Without it those open and close the row. */
  onActivate?(node: Node): void;
  /** Whether a row is open until someone closes it. */
  opensAtFirst?(node: Node, depth: number): boolean;
  /** Ids to open whenever the list changes, such as the selection's ancestors. */
  reveal?: readonly string[];
  /** Makes rows draggable, as cargo of this kind. */
  dragKind?: string;
  canDrag?(node: Node): boolean;
  /** Whether drops can go between rows, and Alt with an arrow key moves a row. Otherwise they go onto rows. */
  ordered?: boolean;
  /** A row is never offered its own inside. */
  canDrop?(drop: TreeDrop<Node>): boolean;
  onDrop?(drop: TreeDrop<Node>): void;
  /** Must give the tree a height, such as `min-h-0 flex-1`. */
  className?: string;
};

export const ROW_HEIGHT = 30;
export const INDENT = 18;
