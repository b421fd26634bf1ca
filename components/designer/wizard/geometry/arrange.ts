import type { Rect } from "@/spec/wizard/geometry";
import { type Axis, around, LENGTH } from "./rects";

/** Lines up the starts (0), centres (0.5) or ends (1). One alone is aligned to the area. */
export function aligned<Box extends Rect>(rects: readonly Box[], axis: Axis, share: 0 | 0.5 | 1, area: Rect): Box[] {
  const frame = rects.length > 1 ? around(rects) : area;
  const lineIn = (rect: Rect): number => Math.floor(rect[LENGTH[axis]] * share);
  return rects.map((rect) => ({ ...rect, [axis]: frame[axis] + lineIn(frame) - lineIn(rect) }));
}

/** Evens out the gaps, within the space that the rectangles take together. */
export function distributed<Box extends Rect>(rects: readonly Box[], axis: Axis): Box[] {
  const length = LENGTH[axis];
  const frame = around(rects);
  const ordered = rects.toSorted((a, b) => a[axis] - b[axis]);
  const total = (some: readonly Rect[]): number => some.reduce((sum, rect) => sum + rect[length], 0);
  const gap = (frame[length] - total(rects)) / Math.max(1, rects.length - 1);
  return ordered.map((rect, index) => ({
    ...rect,
    [axis]: Math.round(frame[axis] + total(ordered.slice(0, index)) + gap * index),
  }));
}
