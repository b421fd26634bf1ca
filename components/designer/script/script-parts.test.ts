import { expect, test } from "vitest";
import { emitScript } from "@/spec";
import { applyTextChanges } from "@/spec/code/text-change";
import { listingOf, specWith } from "@/spec/testing";
import { libraryUnits, scriptChanges } from "./script-parts";

const scriptWith = (name) =>
  emitScript(specWith({ product: { name }, variables: [{ name: "A", value: name }] }), listingOf("tool.exe")).text;

test("an edit on both sides of the library leaves it untouched", () => {
  const [before, after] = [scriptWith("One"), scriptWith("Other")];
  const { changes, isNewLibrary } = scriptChanges(before, after);
  expect(applyTextChanges(before, changes)).toBe(after);
  expect([changes.length, isNewLibrary]).toEqual([2, false]);
  expect(changes.map(({ text }) => text).join()).not.toContain("library");
});

test("a unit's block runs from its heading to its last line", () => {
  const lines = scriptWith("One").split("\r\n");
  const { start, end } = libraryUnits(lines).find((unit) => lines[unit.start - 1].endsWith(": var"));
  expect(end - start).toBeGreaterThan(50);
  expect(lines.slice(end - 1, end + 1)).toEqual(["end;", ""]);
});
