import { type RefObject, useEffect, useEffectEvent } from "react";
import { toast } from "sonner";
import { formatCount } from "../../format";
import { parseCells, printCell } from "./spreadsheet-text";
import type { Cursor } from "./use-cursor";
import type { Sheet } from "./use-sheet";

/** Copies the current cell, and pastes cells from a spreadsheet downwards and to the right of it. */
export function useGridClipboard(grid: RefObject<HTMLElement | null>, sheet: Sheet, cursor: Cursor): void {
  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    const { row, column, editing } = cursor;
    if (!row || !column || editing !== undefined || !grid.current?.contains(document.activeElement)) return;
    event.preventDefault();
    if (event.type === "copy") {
      const { text, fallback } = sheet.cell(row, column.name);
      return event.clipboardData?.setData("text/plain", printCell(text || fallback));
    }
    const pasted = parseCells(event.clipboardData?.getData("text/plain") ?? "");
    const [rows, columns] = [
      sheet.rows.slice(sheet.rows.indexOf(row)),
      sheet.columns.slice(sheet.columns.indexOf(column)),
    ];
    // More than fits means that the texts would land beside the wrong originals.
    if (pasted.length > rows.length || pasted.some((cells) => cells.length > columns.length)) {
      const size = `${formatCount(pasted.length, "row")} of ${formatCount(pasted[0]?.length ?? 0, "column")}`;
      return void toast.error(`Nothing was pasted: ${size} do not fit from this cell on.`);
    }
    const changes = rows.flatMap((target, down) =>
      columns.flatMap(({ name }, right) => {
        const typed = pasted[down]?.[right];
        return typed ? { row: target, language: name, typed } : [];
      }),
    );
    sheet.write(changes);
    if (changes.length > 1) toast(`${changes.length} texts pasted`);
  });
  // The browser sends these to the selection, which need not be where the focus is.
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["copy", "paste"] as const) {
      document.addEventListener(type, (event) => onClipboard(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
}
