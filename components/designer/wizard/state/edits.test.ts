import { expect, test } from "vitest";
import { applyEdits } from "@/spec";
import { specWith } from "@/spec/testing";
import { wizardPages } from "@/spec/wizard/pages";
import { copiesOf, paletteControls, placements } from "./control-edits";
import { movePage } from "./page-order";

const spec = specWith({
  pages: [
    { id: "a", after: "folder" },
    { id: "b", after: "tasks" },
    { id: "c", after: "folder" },
  ],
  controls: [{ id: "port", page: "a", type: "number", name: "Port", switch: "Port" }],
});

test("a page lands in the gap that it was dropped in", () => {
  const pages = wizardPages({ spec });
  const ids = pages.map(({ id }) => id);
  for (const id of ["a", "b", "c"]) {
    for (let gap = 1; gap < ids.length; gap++) {
      const others = (some: string[]) => some.filter((other) => other !== id);
      const after = wizardPages({ spec: applyEdits(spec, movePage(pages, id, gap)) });
      expect(after.map((page) => page.id)).toEqual([...others(ids.slice(0, gap)), id, ...others(ids.slice(gap))]);
    }
  }
});

test("copies get names and switches of their own", () => {
  expect(copiesOf(spec, [...spec.controls, ...spec.controls])).toMatchObject([
    { name: "Port2", switch: "Port2" },
    { name: "Port3", switch: "Port3" },
  ]);
});

test("only inputs without a caption bring a label", () => {
  expect(paletteControls(spec, "password", "a")).toMatchObject([{ caption: "Password:" }, { type: "password" }]);
  expect(paletteControls(spec, "checkbox", "a")).toHaveLength(1);
  expect(paletteControls(spec, "image", "a")).toHaveLength(1);
});

test("a move stores only what changed", () => {
  expect(placements(spec, spec.controls)).toEqual([]);
  const lowered = spec.controls.map((control) => ({ ...control, y: 40 }));
  expect(placements(spec, lowered)).toEqual([{ type: "update", list: "controls", id: "port", values: { y: 40 } }]);
});
