import { overlaps, type Rect, type Size } from "@/spec/wizard/geometry";

export type Point = { x: number; y: number };

export type Axis = "x" | "y";

export const AXES = ["x", "y"] as const;

export const LENGTH = { x: "width", y: "height" } as const;

export function endOf(rect: Rect, axis: Axis): number {
  return rect[axis] + rect[LENGTH[axis]];
}

export function moved<Box extends Rect>(rect: Box, by: Point): Box {
  return { ...rect, x: rect.x + by.x, y: rect.y + by.y };
}

export function around(rects: readonly Rect[]): Rect {
  const [x, y] = [Math.min(...rects.map((rect) => rect.x)), Math.min(...rects.map((rect) => rect.y))];
  const end = (axis: Axis): number => Math.max(...rects.map((rect) => endOf(rect, axis)));
  return { x, y, width: end("x") - x, height: end("y") - y };
}

export function between(a: Point, b: Point): Rect {
  return around([a, b].map((point) => ({ ...point, width: 0, height: 0 })));
}

export function scaled({ x, y, width, height }: Rect, zoom: number): Rect {
  return { x: x * zoom, y: y * zoom, width: width * zoom, height: height * zoom };
}

/** Shortens a move so that it takes the rectangle no further out of the page than it already is. */
export function keptInside(rect: Rect, by: Point, page: Size): Point {
  const along = (axis: Axis): number => {
    const [least, most] = [Math.min(0, -rect[axis]), Math.max(0, page[LENGTH[axis]] - endOf(rect, axis))];
    return Math.min(Math.max(by[axis], least), most) || 0;
  };
  return { x: along("x"), y: along("y") };
}

/** The move that brings a rectangle onto the page. Its top left corner wins if it is too large. */
export function ontoPage(rect: Rect, page: Size): Point {
  const along = (axis: Axis): number =>
    Math.max(0, Math.min(rect[axis], page[LENGTH[axis]] - rect[LENGTH[axis]])) - rect[axis];
  return { x: along("x"), y: along("y") };
}

const SPACING = 10;

/** The first free place in the area: down its left edge, and failing that beside what is there. */
export function freeSpot(size: Size, taken: readonly Rect[], area: Rect): Point {
  const starts = (axis: Axis): number[] =>
    [area[axis], ...taken.map((rect) => endOf(rect, axis) + SPACING)]
      .filter((start) => start >= area[axis] && start + size[LENGTH[axis]] <= endOf(area, axis))
      .sort((a, b) => a - b);
  const spots = starts("x").flatMap((x) => starts("y").map((y) => ({ x, y })));
  return spots.find((spot) => !taken.some((rect) => overlaps(rect, { ...size, ...spot }))) ?? { x: area.x, y: area.y };
}
