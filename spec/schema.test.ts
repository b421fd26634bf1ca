import { expect, test } from "vitest";
import { parseSpec } from ".";
import { specWith } from "./testing";

test("a spec survives JSON", () => {
  const spec = specWith({ registry: [{ type: "qword", data: "18446744073709551615" }], run: [{ ticked: false }] });
  expect(parseSpec(JSON.parse(JSON.stringify(spec)))).toEqual(spec);
});

test("fields that a file leaves out take their initial values", () => {
  const spec = parseSpec({ formatVersion: 1, product: { name: "Tool" }, shortcuts: [{ id: "a" }] });
  expect(spec).toMatchObject({ install: { scope: "machine" }, shortcuts: [{ location: "startMenu" }], registry: [] });
});

test.each([
  [[], /no "formatVersion"/],
  [{ formatVersion: 2 }, /format 2, from a newer Setupsmith/],
  [{ formatVersion: 1, product: { nmae: "x" } }, /product: .*nmae/],
  [{ formatVersion: 1, product: {}, registry: [{ id: "a", type: "text" }] }, /registry\[0\]\.type/],
  [{ formatVersion: 1, product: {}, run: [{ id: "a" }, { id: "a" }] }, /run: Two entries have the same id/],
])("%j is refused with its cause", (json, message) => {
  expect(() => parseSpec(json)).toThrow(message);
});
