import type { Rect, Size } from "@/spec/wizard/geometry";
import { AXES, type Axis, around, endOf, keptInside, LENGTH, moved, type Point } from "./rects";

/** A line at `at` on the axis, which runs from `from` to `to` on the other. */
export type Guide = { axis: Axis; at: number; from: number; to: number };

/** What a drag may snap to, and from how far. Without targets it is free. */
export type Snapping = { targets: readonly Rect[]; reach: number; page: Size };

type Line = { at: number; isCentre: boolean };

function linesOf(rect: Rect, axis: Axis): Line[] {
  const centre = rect[axis] + Math.floor(rect[LENGTH[axis]] / 2);
  return [rect[axis], centre, endOf(rect, axis)].map((at, index) => ({ at, isCentre: index === 1 }));
}

/** An edge meets only edges, and a centre only centres. */
function stepsTo(target: Rect, axis: Axis, { at, isCentre }: Line): number[] {
  return linesOf(target, axis).flatMap((line) => (line.isCentre === isCentre ? line.at - at : []));
}

/** The shortest step that puts one of the lines on a target's, or 0 if none is within reach. */
export function pull(lines: readonly Line[], axis: Axis, { targets, reach }: Snapping): number {
  const steps = targets.flatMap((target) => lines.flatMap((line) => stepsTo(target, axis, line)));
  return steps.filter((step) => Math.abs(step) <= reach).sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? 0;
}

/** The edges and centres that the rectangle shares with the targets. */
export function guidesFor(rect: Rect, targets: readonly Rect[]): Guide[] {
  return AXES.flatMap((axis) => {
    const across = axis === "x" ? "y" : "x";
    return linesOf(rect, axis).flatMap((line) => {
      const met = targets.filter((target) => stepsTo(target, axis, line).includes(0));
      const span = around([rect, ...met]);
      return met.length > 0 ? [{ axis, at: line.at, from: span[across], to: endOf(span, across) }] : [];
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
