import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCells, printCell } from "./spreadsheet-text";

test("reads a spreadsheet's rows, with blanks and line breaks", () => {
  expect(parseCells('a\tb\r\n\t"two\r\n""lines"""\r\n"Quoted"\t"so" it is\r\n')).toEqual([
    ["a", "b"],
    ["", 'two\n"lines"'],
    ['"Quoted"', '"so" it is'],
  ]);
});

test("a copied column pastes as it was", () => {
  const text = fc.string({ unit: fc.constantFrom('"', "\t", "\n", "a", " ") });
  fc.assert(
    fc.property(fc.array(text, { minLength: 1 }), (texts) => {
      expect(parseCells(texts.map((cell) => `${printCell(cell)}\n`).join("")).flat()).toEqual(texts);
    }),
    { seed: 1 },
  );
});
