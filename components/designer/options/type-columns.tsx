import { clsx } from "clsx";
import { type ReactNode, useMemo } from "react";
import { type ChoiceRow, rowsOf } from "@/spec/options/choice";
import { plainChoice } from "@/spec/options/option-edits";
import { setupTypesOf } from "@/spec/options/setup-types";
import { componentSizes, sizeOfChoice } from "@/spec/options/sizes";
import { formatBytes } from "../../format";
import { useDesigner } from "../state/designer-context";
import { ProblemMark } from "../views/problem-mark";
import { labelOf } from "./option-row";

/** A custom type that is not the first has no ticks of its own, and so no `rows` or `size`. */
type TypeColumn = { id: string; title: string; rows?: Map<string, ChoiceRow>; size?: number };

export const COLUMN = "w-18 shrink-0";

export function useTypeColumns(): { columns: TypeColumn[]; sizes: Map<string, number> } {
  const { spec, context } = useDesigner();
  return useMemo(() => {
    const sizes = componentSizes(context);
    const columns = setupTypesOf(spec).map((type, index): TypeColumn => {
      const title = spec.setupTypes.length > 0 ? labelOf(type) : "Ticked at first";
      if (type.custom && index > 0) return { id: type.id, title };
      const choice = plainChoice("components", type.id, { ...context, spec });
      const rows = new Map(rowsOf(choice).map((row) => [row.id, row]));
      return { id: type.id, title, rows, size: sizeOfChoice(choice.ticked, sizes) };
    });
    return { columns, sizes };
  }, [spec, context]);
}

export function MatrixHeader({
  columns,
  selected,
}: {
  columns: TypeColumn[];
  selected: string | undefined;
}): ReactNode {
  const { spec, navigation } = useDesigner();
  const hasTypes = spec.setupTypes.length > 0;
  return (
    <div
      className={clsx(
        "flex h-12 shrink-0 items-center overflow-hidden border-b pr-3 pl-4 text-xs",
        "[scrollbar-gutter:stable]",
      )}
    >
      <h2 className="flex-1 text-sm font-medium">Component</h2>
      <span className="w-16 pr-2 text-right text-muted">Size</span>
      {columns.map(({ id, title, size }) => {
        const content = (
          <>
            <span className="flex items-center justify-center gap-1 font-medium">
              <span className="truncate">{hasTypes ? title.replace(/ installation$/, "") : "At first"}</span>
              <ProblemMark owner={{ list: "setupTypes", id }} />
            </span>
            <span className="block truncate text-muted tabular-nums">
              {size === undefined ? "any" : formatBytes(size)}
            </span>
          </>
        );
        const look = { title, className: `${COLUMN} rounded-md px-1 py-1 text-center` };
        return hasTypes ? (
          <button
            key={id}
            {...look}
            type="button"
            aria-pressed={id === selected}
            className={`${look.className} -outline-offset-2 hover:bg-sunken aria-pressed:bg-accent-soft`}
            onClick={() => navigation.reveal({ list: "setupTypes", id })}
          >
            {content}
          </button>
        ) : (
          <div key={id} {...look}>
            {content}
          </div>
        );
      })}
    </div>
  );
}
