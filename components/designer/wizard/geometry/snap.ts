import type { Rect, Size } from "@/spec/wizard/geometry";
import { AXES, type Axis, endOf, keptInside, LENGTH, moved, type Point } from "./rects";

/** A line at `at` on the axis, which runs from `from` to `to` on the other. */
export type Guide = { axis: Axis; at: number; from: number; to: number };

/** What a drag may snap to, and from how far. Without targets it is free. */
export type Snapping = { targets: readonly Rect[]; reach: number; page: Size };

function linesOf(rect: Rect, axis: Axis): number[] {
  return [rect[axis], rect[axis] + Math.floor(rect[LENGTH[axis]] / 2), endOf(rect, axis)];
}

/** The shortest step that puts one of the lines on a target's edge or centre, or 0 if none is within reach. */
export function pull(lines: readonly number[], axis: Axis, { targets, reach }: Snapping): number {
  const steps = targets.flatMap((target) => linesOf(target, axis)).flatMap((to) => lines.map((line) => to - line));
  return steps.filter((step) => Math.abs(step) <= reach).sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? 0;
}

/** The edges and centres that the rectangle shares with the targets. */
export function guidesFor(rect: Rect, targets: readonly Rect[]): Guide[] {
  return AXES.flatMap((axis) => {
    const across = axis === "x" ? "y" : "x";
    return [...new Set(linesOf(rect, axis))].flatMap((at) => {
      const met = [rect, ...targets.filter((target) => linesOf(target, axis).includes(at))];
      const from = Math.min(...met.map((box) => box[across]));
      return met.length > 1 ? [{ axis, at, from, to: Math.max(...met.map((box) => endOf(box, across))) }] : [];
    });
  });
}

/** What a drag by `by` comes to, in whole pixels. `straight` keeps only its longer direction. */
export function snappedMove(rect: Rect, by: Point, snapping: Snapping, straight = false): Point {
  const locked = straight && (Math.abs(by.x) >= Math.abs(by.y) ? "y" : "x");
  const whole = { x: Math.round(by.x), y: Math.round(by.y) };
  const along = (axis: Axis): number =>
    axis === locked ? 0 : whole[axis] + pull(linesOf(moved(rect, whole), axis), axis, snapping);
  return keptInside(rect, { x: along("x"), y: along("y") }, snapping.page);
}
