// biome-ignore-all lint/a11y/useSemanticElements: A table's rows cannot be placed freely, as a virtual list needs.
// biome-ignore-all lint/a11y/useFocusableInteractive: Only the cells take the focus.
import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { clsx } from "clsx";
import { type ReactNode, useRef } from "react";
import type { TextRow } from "@/spec/languages/text-rows";
import { ColumnHeader } from "./column-header";
import { GridCell } from "./grid-cell";
import type { Cursor } from "./use-cursor";
import { useGridClipboard } from "./use-grid-clipboard";
import type { Sheet } from "./use-sheet";

const HEIGHTS = { header: 40, place: 28, text: 52 };
const WIDTHS = { label: 144, language: 208 };

/** A heading before each place's rows. */
function linesOf(rows: readonly TextRow[]): (TextRow | string)[] {
  return rows.flatMap((row, index) => (row.place === rows[index - 1]?.place ? [row] : [row.place, row]));
}

export function TranslationGrid({ sheet, cursor }: { sheet: Sheet; cursor: Cursor }): ReactNode {
  const { columns } = sheet;
  const scroller = useRef<HTMLDivElement>(null);
  const lines = linesOf(sheet.rows);
  const current = cursor.row ? lines.indexOf(cursor.row) : 0;
  const list = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => (typeof lines[index] === "string" ? HEIGHTS.place : HEIGHTS.text),
    getItemKey(index) {
      const line = lines[index] ?? "";
      return typeof line === "string" ? `place ${line}` : line.key;
    },
    // The current cell stays, or scrolling would take the focus and the typed text with it.
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), current])].sort((a, b) => a - b),
    paddingStart: HEIGHTS.header,
    overscan: 4,
  });
  useGridClipboard(scroller, sheet, cursor);
  const gridTemplateColumns = `${WIDTHS.label}px repeat(${columns.length}, minmax(0, 1fr))`;

  return (
    <div ref={scroller} className="min-h-0 flex-1 overflow-auto bg-surface text-[13px]">
      <div
        role="grid"
        aria-label="Translations"
        aria-rowcount={lines.length + 1}
        className="relative"
        style={{ height: list.getTotalSize(), minWidth: WIDTHS.label + columns.length * WIDTHS.language }}
      >
        <div
          role="row"
          aria-rowindex={1}
          className="sticky top-0 z-30 grid border-b bg-surface"
          style={{ gridTemplateColumns, height: HEIGHTS.header }}
        >
          <div role="columnheader" className="sticky left-0 flex items-center bg-surface pl-5 font-medium text-muted">
            Text
          </div>
          {columns.map((column) => (
            <div key={column.name} role="columnheader" className="flex min-w-0 items-center gap-2 border-l pr-1 pl-3">
              <ColumnHeader sheet={sheet} column={column} />
            </div>
          ))}
        </div>
        {list.getVirtualItems().map(({ key, index, start, size }) => {
          const line = lines[index] ?? "";
          const isPlace = typeof line === "string";
          return (
            <div
              key={key}
              role="row"
              aria-rowindex={index + 2}
              className={clsx("absolute inset-x-0 border-b", isPlace ? "flex bg-sunken" : "grid")}
              style={{ top: start, height: size, gridTemplateColumns }}
            >
              <div
                role="rowheader"
                className={clsx(
                  "sticky left-0 truncate pr-2 pl-5",
                  isPlace ? "self-center font-semibold" : "z-20 bg-surface py-1.5 text-muted",
                )}
                title={isPlace ? undefined : line.label}
              >
                {isPlace ? line : line.label}
              </div>
              {!isPlace &&
                columns.map((column) => (
                  <GridCell
                    key={column.name}
                    row={line}
                    column={column}
                    cell={sheet.cell(line, column.name)}
                    cursor={cursor}
                  />
                ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
