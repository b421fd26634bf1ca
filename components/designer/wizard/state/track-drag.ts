import type { PointerEvent as ReactPointerEvent } from "react";
import type { Point } from "../geometry/rects";

/** `at` and `by` are in the screen's pixels. */
export type Drag = { at: Point; by: Point; shift: boolean; alt: boolean; ctrl: boolean };

type Handlers = {
  move(drag: Drag): void;
  drop(drag: Drag): void;
  /** After a drop, and when the drag is called off. */
  end(): void;
  /** The pointer went up without having dragged. */
  click?(): void;
};

function swallowNextClick(): void {
  const done = new AbortController();
  addEventListener("click", (event) => event.stopPropagation(), { capture: true, signal: done.signal });
  setTimeout(() => done.abort());
}

/** Follows a press until it is released. It becomes a drag after a few pixels, and Escape calls that off. */
export function trackDrag(press: ReactPointerEvent, { move, drop, end, click }: Handlers): void {
  if (press.button !== 0 || !press.isPrimary) return;
  const threshold = press.pointerType === "touch" ? 6 : 4;
  const from = { x: press.clientX, y: press.clientY };
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let phase: "pressed" | "dragging" | "cancelled" = "pressed";
  let at = from;

  const dragOf = ({ shiftKey, altKey, ctrlKey, metaKey }: PointerEvent | KeyboardEvent): Drag => {
    return { at, by: { x: at.x - from.x, y: at.y - from.y }, shift: shiftKey, alt: altKey, ctrl: ctrlKey || metaKey };
  };
  function onMove(event: PointerEvent): void {
    at = { x: event.clientX, y: event.clientY };
    if (phase === "pressed" && Math.hypot(at.x - from.x, at.y - from.y) >= threshold) phase = "dragging";
    if (phase === "dragging") move(dragOf(event));
  }
  function onKey(event: KeyboardEvent): void {
    if (phase !== "dragging") return;
    // No command may change what is being dragged, and Alt must not open the browser's menu.
    event.preventDefault();
    event.stopPropagation();
    if (event.key === "Escape") phase = "cancelled";
    if (phase === "cancelled") end();
    else move(dragOf(event));
  }
  function stop(): void {
    listening.abort();
    end();
  }
  function onRelease(event: PointerEvent): void {
    if (phase === "pressed") click?.();
    else swallowNextClick();
    if (phase === "dragging") drop(dragOf(event));
    stop();
  }

  addEventListener("pointermove", onMove, options);
  addEventListener("pointerup", onRelease, options);
  addEventListener("pointercancel", stop, options);
  addEventListener("keydown", onKey, options);
  addEventListener("keyup", onKey, options);
  addEventListener("blur", stop, { signal: listening.signal });
}
