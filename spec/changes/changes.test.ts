import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyEdits, createEntry } from "..";
import { specWith } from "../testing";
import { diffSpecs, editsOf } from "./diff";
import { mergeChanges } from "./merge";

const start = specWith({ registry: [..."abcd"].map((id) => ({ id })), tasks: [..."ab"].map((id) => ({ id })) });

const id = fc.constantFrom(..."abcdefg");
const list = fc.constantFrom("registry", "tasks");
const before = fc.option(id, { nil: undefined });
const text = fc.constantFrom("", "x", "y", "z");
const condition = fc.option(id.map((task) => ({ type: "task", not: false, task })));
const values = fc.record({ name: text, condition }, { requiredKeys: [], noNullPrototype: true });
const kind = (type, rest) => fc.record({ type: fc.constant(type), ...rest });
const edits = fc.array(
  fc.oneof(
    kind("set", {
      section: fc.constant("product"),
      values: fc.record({ name: text, version: text }, { requiredKeys: [] }),
    }),
    kind("update", { list, id, values }),
    kind("move", { list, id, before }),
    kind("remove", { list, id }),
    kind("add", { list, id, values, before }).map(({ id, values, ...edit }) => ({
      ...edit,
      entry: { ...createEntry(edit.list, values), id },
    })),
  ),
  { maxLength: 12 },
);
const forAll = (...args) => fc.assert(fc.property(...args), { seed: 4, numRuns: 400 });

test("edits, then their inverses, give back each spec on the way", () => {
  forAll(fc.array(edits, { maxLength: 4 }), (steps) => {
    const specs = [start];
    for (const step of steps) specs.push(applyEdits(specs.at(-1), step));
    let spec = specs.at(-1);
    for (let index = steps.length; index > 0; index--) {
      const undone = mergeChanges(spec, diffSpecs(specs[index], specs[index - 1]));
      expect(undone).toEqual({ spec: specs[index - 1], conflicts: [] });
      spec = undone.spec;
    }
  });
});

test("a diff leads to its target, also when it arrives twice", () => {
  forAll(edits, (some) => {
    const target = applyEdits(start, some);
    const changes = diffSpecs(start, target);
    expect(applyEdits(start, editsOf(changes))).toEqual(target);
    expect(mergeChanges(target, changes)).toEqual({ spec: target, conflicts: [] });
  });
});

test("a merge keeps every value that they set, and applies or reports every value that I set", () => {
  forAll(edits, edits, (myEdits, theirEdits) => {
    const [mine, theirs] = [applyEdits(start, myEdits), applyEdits(start, theirEdits)];
    const merged = mergeChanges(theirs, diffSpecs(start, mine));
    const withMine = applyEdits(
      merged.spec,
      merged.conflicts.map((conflict) => conflict.mine),
    );
    for (const [author, result] of [
      [theirs, merged.spec],
      [mine, withMine],
    ]) {
      for (const edit of editsOf(diffSpecs(start, author))) {
        if (edit.type === "set") expect(result.product).toMatchObject(edit.values);
        if (edit.type === "update")
          expect(result[edit.list].find(({ id }) => id === edit.id)).toMatchObject(edit.values);
      }
    }
  });
});

test("moving one entry is one edit", () => {
  const moved = applyEdits(start, [{ type: "move", list: "registry", id: "a" }]);
  expect(editsOf(diffSpecs(start, moved))).toEqual([{ type: "move", list: "registry", id: "a" }]);
});

describe("conflicts", () => {
  const update = (values) => ({ type: "update", list: "registry", id: "a", values });
  const remove = { type: "remove", list: "registry", id: "a" };
  const add = (values) => ({ type: "add", list: "tasks", entry: { ...createEntry("tasks", values), id: "fixed" } });
  const heldBack = (mine, theirs) =>
    mergeChanges(applyEdits(start, [theirs]), diffSpecs(start, applyEdits(start, [mine]))).conflicts.map(
      ({ mine }) => mine,
    );

  test.each([
    ["other fields", update({ name: "m" }), update({ data: "t" }), []],
    ["the same value", update({ name: "x" }), update({ name: "x" }), []],
    ["one of two fields", update({ name: "m", data: "m" }), update({ name: "t" }), [update({ name: "m" })]],
    ["they deleted", update({ name: "m" }), remove, [{ type: "add", entry: { id: "a", name: "m" } }]],
    ["I deleted", remove, update({ name: "t" }), [remove]],
    ["both deleted", remove, remove, []],
    ["both added", add({ name: "m", label: "m" }), add({ name: "t" }), [{ type: "update", values: { name: "m" } }]],
  ])("%s", (_name, mine, theirs, expected) => expect(heldBack(mine, theirs)).toMatchObject(expected));
});
