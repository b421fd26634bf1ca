import { expect, test } from "vitest";
import { placeAt, placeToward, visibleRows } from "./rows";

const CHILDREN = { a: ["a1", "a2"], b: ["b1"] };
const rows = visibleRows(
  { roots: ["a", "b", "c"], idOf: String, childrenOf: (id) => CHILDREN[id] ?? [] },
  (id) => id === "a",
);
const row = (id) => rows.find((each) => each.id === id);

test("only open rows show their children", () => {
  expect(rows.map(({ id, depth }) => `${depth}${id}`)).toEqual(["0a", "1a1", "1a2", "0b", "0c"]);
  expect(row("b")).toMatchObject({ canOpen: true, isOpen: false });
});

test("a row's edges are places among its siblings", () => {
  expect(placeAt(row("a1"), "before")).toEqual({ parent: "a", before: "a1" });
  expect(placeAt(row("a1"), "after")).toEqual({ parent: "a", before: "a2" });
  expect(placeAt(row("c"), "after")).toEqual({});
  expect(placeAt(row("c"), "inside")).toEqual({ parent: "c" });
});

test.each([
  ["b", "ArrowUp", { before: "a" }],
  ["a", "ArrowUp", undefined],
  ["a", "ArrowDown", { before: "c" }],
  ["c", "ArrowDown", undefined],
  ["b", "ArrowRight", { parent: "a" }],
  ["a1", "ArrowLeft", { before: "b" }],
  ["a", "ArrowLeft", undefined],
])("%s and %s", (id, key, place) => {
  expect(placeToward(row(id), key)).toEqual(place);
});
