import { clsx } from "clsx";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { TextRow } from "@/spec/languages/text-rows";
import { SeverityIcon } from "../../ui/severity-icon";
import { useDesigner } from "../state/designer-context";
import { CellEditor } from "./cell-editor";
import { problemsOfCell } from "./cell-problems";
import type { Cursor } from "./use-cursor";
import { type Column, isOpen, type TypedCell } from "./use-sheet";

type Props = { row: TextRow; column: Column; cell: TypedCell; cursor: Cursor };

export function GridCell({ row, column, cell, cursor }: Props): ReactNode {
  const { spec, problems } = useDesigner();
  const element = useRef<HTMLDivElement>(null);
  const isCurrent = row === cursor.row && column === cursor.column;
  const editing = isCurrent ? cursor.editing : undefined;
  const [problem] = problemsOfCell(problems, spec, row, column.name);
  // Only a cell with words in its own language is laid out and spoken as that.
  const isInLanguage = cell.text !== "" || row.sort === "engine" || editing !== undefined;

  useLayoutEffect(() => {
    if (isCurrent && cursor.takeFocus() && editing === undefined) element.current?.focus();
  });

  return (
    // biome-ignore lint/a11y/useSemanticElements: A table's rows cannot be placed freely, as a virtual list needs.
    <div
      ref={element}
      role="gridcell"
      tabIndex={isCurrent ? 0 : -1}
      data-state={cell.state}
      lang={isInLanguage ? column.tag : undefined}
      dir={isInLanguage && column.rightToLeft ? "rtl" : "ltr"}
      className={clsx(
        "relative flex min-w-0 cursor-cell scroll-mt-10 scroll-ml-36",
        "items-start gap-2 border-l px-3 py-1.5 -outline-offset-2",
        isOpen(cell) && "bg-caution-soft",
        isCurrent && "outline-2 outline-line-strong focus:outline-accent",
      )}
      onClick={() => editing === undefined && cursor.go(row, column.name)}
      onDoubleClick={() => editing === undefined && cursor.open(row, column.name)}
      onKeyDown={editing === undefined ? cursor.onKeyDown : undefined}
    >
      <span className={clsx("line-clamp-2 min-w-0 flex-1 select-none wrap-anywhere", !cell.text && "text-muted")}>
        {(cell.text || cell.fallback).replace(/\n+/g, " ↵ ")}
      </span>
      {isOpen(cell) && (
        <span lang="en" className="shrink-0 text-xs leading-5 font-medium text-caution">
          {cell.state === "gap" ? "Missing" : "Outdated"}
        </span>
      )}
      {problem && <SeverityIcon severity={problem.severity} className="mt-0.5" />}
      {editing !== undefined && (
        <CellEditor
          label={`${row.label} in ${column.englishName}`}
          initial={editing}
          placeholder={cell.fallback}
          lines={row.lines}
          onClose={cursor.close}
        />
      )}
    </div>
  );
}
