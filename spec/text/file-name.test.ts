import fc from "fast-check";
import { expect, test } from "vitest";
import { windowsNameFault } from "../windows-names";
import { toFileName } from "./file-name";

test.each([
  ['Tom\'s "Best": A/B?', "Tom's Best A B"],
  ["Acme Inc.", "Acme Inc"],
  ["CON", "_CON"],
  ["???", "Program"],
  ["記事 & {x}; 5%", "記事 & {x}; 5%"],
])("%s becomes %s", (text, name) => {
  expect(toFileName(text)).toBe(name);
});

test("any text becomes a name that Windows can hold", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary", maxLength: 300 }), (text) => {
      expect(windowsNameFault(toFileName(text))).toBeUndefined();
    }),
    { seed: 7 },
  );
});
