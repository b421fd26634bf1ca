import fc from "fast-check";
import { expect, test } from "vitest";
import { preprocessText } from "@/compiler/testing/preprocess-text";
import { functionCases } from "./functions";
import { languageCases } from "./language";

const PIECES = [
  ..."#(){}[]\"',;*@=?\\\n-09",
  "{#",
  " \\\n",
  "/*",
  "void",
  "MaxInt",
  "MinInt",
  "#endif\n",
  "#sub S\n",
  "",
];
const edit = fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...PIECES));

test("a mutated script gives lines or an error, and never a crash", { timeout: 120_000 }, () => {
  const original = fc.constantFrom(...languageCases, ...functionCases);
  fc.assert(
    fc.property(original, fc.array(fc.noBias(edit), { minLength: 1, maxLength: 8 }), ({ script, files }, edits) => {
      const mutated = edits.reduce((text, [position, removed, piece]) => {
        const at = position % text.length;
        return text.slice(0, at) + piece + text.slice(at + removed);
      }, String(script));
      const { text, problems } = preprocessText(mutated, files);
      expect(text !== undefined || problems.some((problem) => problem.includes(": error "))).toBe(true);
    }),
    { seed: 1, numRuns: 400 },
  );
});
