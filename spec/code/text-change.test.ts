import fc from "fast-check";
import { expect, test } from "vitest";
import { diffSpecs } from "../changes/diff";
import { mergeChanges } from "../changes/merge";
import { specWith } from "../testing";
import { applyTextChanges, changesBetween, mergeTexts } from "./text-change";

test("changes give the new text, and split no line end or character", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\r\n", "😀", "😁", "🐀"), maxLength: 6 });
  const property = fc.property(text, text, (before, after) => {
    const changes = changesBetween(before, after);
    expect(applyTextChanges(before, changes)).toBe(after);
    for (const offset of changes.flatMap(({ start, end }) => [start, end])) {
      expect(before.slice(0, offset)).not.toMatch(/[\r\ud800-\udbff]$/);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("lines between two changed ones are left alone", () => {
  expect(changesBetween("a\nb\na", "c\nb\nc")).toEqual([
    { start: 0, end: 1, text: "c" },
    { start: 4, end: 5, text: "c" },
  ]);
});

test.each([
  ["A\nb\nc", "a\nb\nc\nd", "A\nb\nc\nd"],
  ["a\nb\nC", "b\nb\nc", "b\nb\nC"],
  ["A\nb\nc", "a\nB\nc", undefined],
  ["A\nb\nc", "A\nb\nC", undefined],
  ["", "a\nb\nC", undefined],
])("%j and %j merge to %j", (mine, theirs, merged) => {
  expect(mergeTexts("a\nb\nc", mine, theirs)).toBe(merged);
});

test("two tabs' edits of one file are joined, but later edits stay with an unsettled conflict", () => {
  const [base, theirs, mine, rival] = ["a\nb\nc", "A\nb\nc", "a\nb\nC", "x\nb\nc"].map((text) =>
    specWith({ code: [{ text }] }),
  );
  const joined = mergeChanges(theirs, diffSpecs(base, mine));
  expect([joined.spec.code[0].text, joined.conflicts]).toEqual(["A\nb\nC", []]);

  const { conflicts } = mergeChanges(theirs, diffSpecs(base, rival));
  const later = mergeChanges(theirs, diffSpecs(rival, specWith({ code: [{ text: "x\nb\nC" }] })), conflicts);
  expect(later.conflicts).toMatchObject([{ mine: { values: { text: "x\nb\nC" } } }]);
});
