import { clsx } from "clsx";
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { useLeaveWarning } from "../state/use-leave-warning";
import type { Cursor, Step } from "./use-cursor";

type Props = { label: string; initial: string; placeholder: string; lines: boolean; onClose: Cursor["close"] };

export function CellEditor({ label, initial, placeholder, lines, onClose }: Props): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const isClosed = useRef(false);
  const [typed, setTyped] = useState(initial);
  useLeaveWarning(typed !== initial);
  useLayoutEffect(() => {
    box.current?.focus();
    box.current?.setSelectionRange(initial.length, initial.length);
  }, [initial]);

  function close(text: string | undefined, step?: Step): void {
    if (!isClosed.current) onClose(text, step);
    isClosed.current = true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, nativeEvent } = event;
    if (nativeEvent.isComposing || (key === "Enter" && shiftKey && lines)) return;
    if (key === "Enter") close(typed, [1, 0]);
    else if (key === "Tab") close(typed, [0, shiftKey ? -1 : 1]);
    else if (key === "Escape") close(undefined, [0, 0]);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <textarea
      ref={box}
      aria-label={label}
      placeholder={placeholder}
      className={clsx(
        "absolute inset-x-0 top-0 z-10 field-sizing-content max-h-60 min-h-full w-full resize-none bg-raised",
        "px-3 py-1.5 shadow-lg outline-2 -outline-offset-2 outline-accent placeholder:text-muted",
      )}
      value={typed}
      onChange={(event) => setTyped(event.target.value)}
      onKeyDown={onKeyDown}
      onBlur={() => close(typed)}
    />
  );
}
