import fc from "fast-check";
import { expect, test } from "vitest";
import { emitScript } from "@/spec";
import { listingOf, specWith } from "@/spec/testing";
import { changeBetween } from "../code/text-change";
import { libraryUnits, scriptChanges } from "./script-parts";

const applied = (text, changes) =>
  changes.reduceRight((result, change) => result.slice(0, change.start) + change.text + result.slice(change.end), text);

const scriptWith = (name) =>
  emitScript(specWith({ product: { name }, variables: [{ name: "A", value: name }] }), listingOf("tool.exe")).text;

test("a change gives the new text, and splits no line end or character", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\r\n", "😀", "😁", "🐀"), maxLength: 6 });
  const property = fc.property(text, text, (before, after) => {
    const change = changeBetween(before, after);
    expect(applied(before, change ? [change] : [])).toBe(after);
    for (const offset of change ? [change.start, change.end] : []) {
      expect(before.slice(0, offset)).not.toMatch(/[\r\ud800-\udbff]$/);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("an edit on both sides of the library leaves it untouched", () => {
  const [before, after] = [scriptWith("One"), scriptWith("Other")];
  const { changes, isNewLibrary } = scriptChanges(before, after);
  expect(applied(before, changes)).toBe(after);
  expect([changes.length, isNewLibrary]).toEqual([2, false]);
  expect(changes.map(({ text }) => text).join()).not.toContain("library");
});

test("a unit's block runs from its heading to its last line", () => {
  const lines = scriptWith("One").split("\r\n");
  const { start, end } = libraryUnits(lines).find((unit) => lines[unit.start - 1].endsWith(": var"));
  expect(end - start).toBeGreaterThan(50);
  expect(lines.slice(end - 1, end + 1)).toEqual(["end;", ""]);
});
