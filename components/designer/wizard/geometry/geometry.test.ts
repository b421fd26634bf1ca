import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { contains, overlaps } from "@/spec/wizard/geometry";
import { aligned, distributed } from "./arrange";
import { between, freeSpot, keptInside, moved, ontoPage } from "./rects";
import { resized } from "./resize";
import { guidesFor, snappedMove } from "./snap";

const box = (x: number, y: number, width: number, height: number) => ({ x, y, width, height });
const page = box(0, 0, 400, 240);
const other = box(100, 50, 80, 20);
const free = { targets: [], reach: 5, page };
const snapping = { ...free, targets: [page, other] };

const within = (min: number, max: number) => fc.integer({ min, max });
const anyBox = fc.record({ x: within(0, 200), y: within(0, 120), width: within(8, 200), height: within(8, 120) });
const anyDrag = fc
  .record({ x: within(-5000, 5000), y: within(-5000, 5000) })
  .map(({ x, y }) => ({ x: x / 7, y: y / 7 }));
const side = fc.constantFrom(-1, 0, 1);

describe("moving", () => {
  const rect = box(10, 150, 30, 20);

  test.each([
    ["an edge", 87, 90],
    ["the far edge", 172, 170],
    ["a centre", 113, 115],
    ["the page's margin", -7, -10],
    ["the page's centre", 176, 175],
    ["nothing out of reach", 40, 40],
    ["no centre with an edge", 128, 128],
  ])("snaps to %s", (_name, dragged, expected) => {
    expect(snappedMove(rect, { x: dragged, y: 0 }, snapping)).toEqual({ x: expected, y: 0 });
  });

  test("is free without targets", () => {
    expect(snappedMove(rect, { x: 87.4, y: -3 }, free)).toEqual({ x: 87, y: -3 });
  });

  test("a straight move does not snap sideways", () => {
    expect(snappedMove(box(98, 150, 30, 20), { x: 9, y: 30 }, snapping, true)).toEqual({ x: 0, y: 30 });
  });

  test("a guide spans what it joins", () => {
    expect(guidesFor(box(100, 150, 30, 20), [other])).toEqual([{ axis: "x", at: 100, from: 50, to: 170 }]);
    expect(guidesFor(rect, [other])).toEqual([]);
  });

  test("what sticks out can come back, but go no further", () => {
    const wide = box(380, 0, 60, 20);
    expect(keptInside(wide, { x: 10, y: 5 }, page)).toEqual({ x: 0, y: 5 });
    expect(keptInside(wide, { x: -10, y: -5 }, page)).toEqual({ x: -10, y: 0 });
    expect(ontoPage(wide, page)).toEqual({ x: -40, y: 0 });
  });
});

describe("resizing", () => {
  test("snaps the moved edge and keeps the opposite one", () => {
    expect(resized(box(120, 150, 40, 20), { x: -1, y: 0 }, { x: -18, y: 30 }, snapping)).toEqual(box(100, 150, 60, 20));
    expect(resized(box(120, 150, 40, 20), { x: 1, y: 1 }, { x: 22, y: 30 }, snapping)).toEqual(box(120, 150, 60, 50));
  });

  test("never turns a control inside out", () => {
    expect(resized(other, { x: -1, y: 1 }, { x: 300, y: -300 }, free)).toEqual(box(172, 50, 8, 8));
  });
});

test("any drag ends on whole pixels inside the page", () => {
  const property = fc.property(anyBox, anyDrag, side, side, (rect, by, x, y) => {
    for (const result of [moved(rect, snappedMove(rect, by, snapping)), resized(rect, { x, y }, by, snapping)]) {
      expect(contains(page, result)).toBe(true);
      expect(Object.values(result).every(Number.isInteger)).toBe(true);
    }
  });
  fc.assert(property, { seed: 1 });
});

describe("arranging", () => {
  const rects = [box(10, 0, 20, 10), box(100, 90, 50, 10), box(40, 15, 30, 30)];

  test.each([
    [0, [10, 10, 10]],
    [0.5, [70, 55, 65]],
    [1, [130, 100, 120]],
  ] as const)("aligns at %d", (share, lefts) => {
    expect(aligned(rects, "x", share, page).map(({ x }) => x)).toEqual(lefts);
  });

  test("aligns one alone to the page", () => {
    expect(aligned([other], "x", 0.5, page)).toEqual([box(160, 50, 80, 20)]);
  });

  test("evens out the gaps", () => {
    expect(distributed(rects, "y").map(({ y }) => y)).toEqual([0, 35, 90]);
  });
});

test("new controls go below the others, then beside them", () => {
  const taken: (typeof page)[] = [];
  for (let count = 0; count < 4; count++) {
    const size = { width: 150, height: 100 };
    const next = { ...size, ...freeSpot(size, taken, page) };
    expect(taken.some((rect) => overlaps(rect, next))).toBe(false);
    taken.push(next);
  }
  expect(taken.map(({ x, y }) => `${x},${y}`)).toEqual(["0,0", "0,110", "160,0", "160,110"]);
});

test("a marquee may be drawn in any direction", () => {
  expect(between({ x: 50, y: 10 }, { x: 20, y: 40 })).toEqual(box(20, 10, 30, 30));
});
