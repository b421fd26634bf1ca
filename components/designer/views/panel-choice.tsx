import { clsx } from "clsx";
import type { ReactNode } from "react";

type Props = { isCurrent: boolean; onChoose(): void; children: ReactNode };

/** A row of a side panel's list, which chooses what the view shows. */
export function PanelChoice({ isCurrent, onChoose, children }: Props): ReactNode {
  return (
    <li>
      <button
        type="button"
        aria-current={isCurrent}
        onClick={onChoose}
        className={clsx(
          "flex w-full items-center gap-3 rounded-lg px-3 py-2.5 text-left",
          isCurrent ? "bg-accent-soft" : "hover:bg-sunken",
        )}
      >
        {children}
      </button>
    </li>
  );
}
