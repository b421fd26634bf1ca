import type { Spec } from "../schema";
import { isStandardPage, STANDARD_PAGE_TYPES } from "./standard-page-types";

// All lengths are pixels at 96 DPI with the engine's default font.

export type Size = { width: number; height: number };

export type Rect = Size & { x: number; y: number };

/** The list of steps widens the window by this much, and pushes the pages to the right. */
export const STEP_LIST = { width: 150, margin: 12, top: 16, rowHeight: 34 };

/** What describes a component takes this much from the right of their list. */
export const COMPONENT_INFO = { width: 150, gap: 10, pictureHeight: 84 };

const ROOM_GAP = 8;

/** The engine makes a modern window 120% of a classic one. Margins and buttons keep their size. */
function windowOf({ wizard }: Spec): Size {
  return wizard.style === "modern" ? { width: 596, height: 432 } : { width: 497, height: 360 };
}

function stepsWidth({ wizard }: Spec): number {
  return wizard.stepList ? STEP_LIST.width : 0;
}

export function clientSize(spec: Spec): Size {
  const { width, height } = windowOf(spec);
  return { width: width + stepsWidth(spec), height };
}

/** Where a page's surface lies in the client area. Controls are placed from its top left corner. */
export function surfaceOf(spec: Spec, pageId: string): Rect {
  const { width, height } = windowOf(spec);
  const left = stepsWidth(spec);
  return isStandardPage(pageId) && STANDARD_PAGE_TYPES[pageId].outer
    ? { x: left, y: 0, width, height: height - 47 }
    : { x: left + 40, y: 72, width: width - 80, height: height - 123 };
}

/** The part of the surface where controls cover nothing of the engine's. */
export function freeAreaOf(spec: Spec, pageId: string): Rect {
  const { width, height } = surfaceOf(spec, pageId);
  if (!isStandardPage(pageId)) return { x: 0, y: 0, width, height };
  const { outer, freeFrom } = STANDARD_PAGE_TYPES[pageId];
  const x = outer ? Math.round(((height + 1) * 164) / 314) + 12 : 0;
  const bottom = pageId === "folder" ? height - 24 : height;
  return { x, y: freeFrom, width: width - x - (outer ? 20 : 0), height: bottom - freeFrom };
}

/** Where a standard page's own list or text ends, having made room for controls. Undefined if it has not. */
export function contentBottom(spec: Spec, pageId: string): number | undefined {
  if (!isStandardPage(pageId) || !STANDARD_PAGE_TYPES[pageId].shrinks) return undefined;
  const tops = spec.controls.filter(({ page }) => page === pageId).map(({ y }) => y);
  if (tops.length === 0) return undefined;
  return Math.max(Math.min(...tops), STANDARD_PAGE_TYPES[pageId].freeFrom) - ROOM_GAP;
}

export function contains(outer: Rect, inner: Rect): boolean {
  const fitsAcross = inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width;
  return fitsAcross && inner.y >= outer.y && inner.y + inner.height <= outer.y + outer.height;
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
