import { clsx } from "clsx";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from "react";
import type { PanelWidth } from "../state/layout";

const MIN_WIDTH = 200;
const MAX_WIDTH = 640;
const KEY_STEP = 16;

type Props = PanelWidth & { label: string; side: "left" | "right" };

/** The inner edge of a panel that lies on `side` of its view. */
export function PanelResizer({ label, side, width, onResize, onReset }: Props): ReactNode {
  const start = useRef({ x: 0, width });
  const growth = side === "left" ? 1 : -1;
  const resize = (wanted: number): void => onResize(Math.round(Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, wanted))));

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    start.current = { x: event.clientX, width: event.currentTarget.parentElement?.offsetWidth ?? width };
  }

  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (currentTarget.hasPointerCapture(pointerId)) resize(start.current.width + growth * (clientX - start.current.x));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[event.key];
    if (!step) return;
    event.preventDefault();
    resize(width + growth * step);
  }

  return (
    <hr
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuenow={width}
      aria-valuemin={MIN_WIDTH}
      aria-valuemax={MAX_WIDTH}
      className={clsx(
        "absolute inset-y-0 z-10 h-full w-1.5 cursor-col-resize touch-none border-0 outline-none transition-colors",
        "hover:bg-accent/40 focus-visible:bg-accent active:bg-accent",
        side === "left" ? "-right-[3px]" : "-left-[3px]",
      )}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
      onDoubleClick={onReset}
    />
  );
}
