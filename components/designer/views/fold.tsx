import { clsx } from "clsx";
import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";

/** The first child of a `details`, with an arrow that turns as it opens. */
export function FoldSummary({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  return (
    <summary className={clsx("flex cursor-pointer items-center gap-1.5", className)}>
      <ChevronRight aria-hidden className="size-4 shrink-0 text-muted transition-transform [[open]>*>&]:rotate-90" />
      {children}
    </summary>
  );
}
