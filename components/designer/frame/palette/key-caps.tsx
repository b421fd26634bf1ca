import type { ReactNode } from "react";
import { keyCaps } from "../../state/keys";

export function KeyCaps({ keys }: { keys: string }): ReactNode {
  return (
    <span className="flex shrink-0 gap-0.5">
      {keyCaps(keys).map((cap) => (
        <kbd
          key={cap}
          className="min-w-5 rounded border bg-canvas px-1 text-center font-sans text-xs leading-4.5 text-muted"
        >
          {cap}
        </kbd>
      ))}
    </span>
  );
}
