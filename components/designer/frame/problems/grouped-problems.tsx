import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useEffect, useRef } from "react";
import type { SpecProblem } from "@/spec";
import { ProblemItem } from "../problem-list";
import type { ProblemRow } from "./problem-rows";

type Props = { rows: ProblemRow[]; current: SpecProblem | undefined };

export function GroupedProblems({ rows, current }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 36,
    overscan: 6,
  });
  const currentIndex = rows.findIndex((row) => "problem" in row && row.problem === current);
  useEffect(() => {
    if (currentIndex >= 0) list.scrollToIndex(currentIndex);
  }, [list, currentIndex]);

  return (
    <div ref={scroller} className="h-44 overflow-y-auto">
      <ul className="relative" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, key, start }) => {
          const row = rows[index];
          return (
            <li
              key={key}
              ref={list.measureElement}
              data-index={index}
              aria-current={index === currentIndex || undefined}
              className="absolute inset-x-0 aria-[current]:bg-accent-soft"
              style={{ top: start }}
            >
              {row && "problem" in row ? (
                <ProblemItem problem={row.problem} />
              ) : (
                <p className="eyebrow px-4 pt-2.5 pb-0.5">
                  {row?.heading} <span className="ml-1 font-normal">{row?.count}</span>
                </p>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
