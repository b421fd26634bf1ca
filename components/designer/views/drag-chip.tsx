import { clsx } from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { Cargo } from "../../ui/drag/drag-area";
import { useDragSource } from "../../ui/drag/use-drag";

type Props = { cargo: Cargo; icon: LucideIcon; title: string; className?: string; onClick(): void };

/** Something to add, by dragging it to its place or by a click. */
export function DragChip({ cargo, icon: Icon, className, ...button }: Props): ReactNode {
  return (
    <button
      {...useDragSource(() => cargo)}
      {...button}
      type="button"
      className={clsx(
        "flex h-8 cursor-grab! items-center gap-2 rounded-lg border border-line-strong bg-surface px-2.5",
        "text-[13px] shadow-xs select-none hover:bg-sunken",
        className,
      )}
    >
      <Icon aria-hidden className="size-4 shrink-0 text-accent-ink" />
      <span className="truncate">{cargo.label}</span>
    </button>
  );
}
