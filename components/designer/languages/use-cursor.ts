import { type KeyboardEvent, useRef, useState } from "react";
import type { TextRow } from "@/spec/languages/text-rows";
import { useDesigner } from "../state/designer-context";
import type { Column, Sheet } from "./use-sheet";

/** `typed` is what the editor starts with, while the cell is being edited. */
type Position = { key: string; language: string; typed?: string };

/** The grid's current cell. */
export type Cursor = {
  row: TextRow | undefined;
  column: Column | undefined;
  editing: string | undefined;
  /** Whether the current cell should take the focus now. It says so once after each move. */
  takeFocus(): boolean;
  go(row: TextRow, language: string): void;
  /** Opens the editor, with the cell's text unless another is given. */
  open(row: TextRow, language: string, typed?: string): void;
  /** Leaves the editor, and keeps its text if that is given. A step also moves on. */
  close(typed: string | undefined, step?: Step): void;
  onKeyDown(event: KeyboardEvent): void;
};

export type Step = readonly [rows: number, columns: number];

const FAR = Number.POSITIVE_INFINITY;
const STEPS: Record<string, Step> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -FAR],
  End: [0, FAR],
};
const STEPS_WITH_CONTROL: Record<string, Step> = { Home: [-FAR, 0], End: [FAR, 0] };

function stepIn<Item>(items: readonly Item[], from: Item, by: number): Item {
  return items[Math.max(0, Math.min(items.length - 1, items.indexOf(from) + by))] ?? from;
}

export function useCursor({ rows, columns, cell, write }: Sheet): Cursor {
  const { canEdit } = useDesigner();
  const [position, setPosition] = useState<Position>();
  const wantsFocus = useRef(false);
  const row = rows.find(({ key }) => key === position?.key) ?? rows[0];
  const column = columns.find(({ name }) => name === position?.language) ?? columns[1] ?? columns[0];

  function go({ key }: TextRow, language: string, typed?: string): void {
    setPosition({ key, language, typed });
    wantsFocus.current = true;
  }

  function takeFocus(): boolean {
    const wanted = wantsFocus.current;
    wantsFocus.current = false;
    return wanted;
  }

  function open(at: TextRow, language: string, typed?: string): void {
    const { text, fallback } = cell(at, language);
    if (canEdit) go(at, language, typed ?? (text || (at.sort === "field" ? "" : fallback)));
  }

  function move([down, right]: Step): void {
    if (row && column) go(stepIn(rows, row, down), stepIn(columns, column, right).name);
  }

  function close(typed: string | undefined, step?: Step): void {
    if (!row || !column) return;
    const { state, text, fallback } = cell(row, column.name);
    // Enter on a text that is left as it was says that it is right. Merely clicking elsewhere does not.
    const isConfirmed = step !== undefined && (state === "stale" || (state === "gap" && typed === fallback));
    const isChanged = typed !== (text || (row.sort === "field" ? "" : fallback));
    if (typed !== undefined && (isChanged || isConfirmed)) write([{ row, language: column.name, typed }]);
    if (step) move(step);
    else setPosition({ key: row.key, language: column.name });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const hasControl = event.ctrlKey || event.metaKey;
    const step = (hasControl ? STEPS_WITH_CONTROL : STEPS)[key];
    if (!row || !column) return;
    if (step && !altKey) move(step);
    else if (hasControl && !event.getModifierState("AltGraph")) return;
    else if (key === "Enter" || key === "F2") open(row, column.name);
    else if (key === "Delete" || key === "Backspace") write([{ row, language: column.name, typed: "" }]);
    else if (key === "Process" || key === "Dead") open(row, column.name, "");
    else if ([...key].length === 1) open(row, column.name, key);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return {
    row,
    column,
    editing: row?.key === position?.key ? position?.typed : undefined,
    takeFocus,
    go,
    open,
    close,
    onKeyDown,
  };
}
