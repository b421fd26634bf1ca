import type { Rect } from "@/spec/wizard/geometry";
import { AXES, endOf, LENGTH, type Point } from "./rects";
import { pull, type Snapping } from "./snap";

/** Which edge a handle moves on each axis: the first (-1), none, or the last (1). */
export type Handle = { x: -1 | 0 | 1; y: -1 | 0 | 1 };

const SMALLEST = 8;

/** The opposite edge stays, and the moved one stops at the page's. */
export function resized(rect: Rect, handle: Handle, by: Point, snapping: Snapping): Rect {
  const next = { ...rect };
  for (const axis of AXES.filter((name) => handle[name] !== 0)) {
    const length = LENGTH[axis];
    const [start, end, smallest] = [rect[axis], endOf(rect, axis), Math.min(SMALLEST, rect[length])];
    const dragged = (handle[axis] < 0 ? start : end) + Math.round(by[axis]);
    const edge = dragged + pull([{ at: dragged, isCentre: false }], axis, snapping);
    if (handle[axis] < 0) {
      next[axis] = Math.min(Math.max(edge, Math.min(0, start)), end - smallest);
      next[length] = end - next[axis];
    } else {
      next[length] = Math.max(Math.min(edge, Math.max(snapping.page[length], end)) - start, smallest);
    }
  }
  return next;
}
