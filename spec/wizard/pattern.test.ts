import fc from "fast-check";
import { expect, test } from "vitest";
import { matchesPattern, parsePattern } from "./pattern";

test.each([
  ["[A-Z]{2}-#{6}", "AB-123456", "ab-123456"],
  ["?+@?+.?+", "a@b.c", "a@b"],
  ["?{8,}", "12345678", "1234567"],
  ["yes|no|", "", "yesno"],
  ["\\#[!,;]*", "#a,", "1a"],
  ["[a\\]-]+", "a]-", "b"],
])("%s takes %j and refuses %j", (pattern, good, bad) => {
  expect([matchesPattern(good, pattern), matchesPattern(bad, pattern)]).toEqual([true, false]);
});

test.each([
  ["[A-Z", "never closed"],
  ["[]", "empty"],
  ["[z-a]", "backwards"],
  ["#{3,2}", "backwards"],
  ["#{x}", "A count"],
  ["+1", "nothing to repeat"],
  ["a\\", "ends in"],
  ["\\d+", "no regular expression"],
])("%s is refused with its cause", (pattern, cause) => {
  expect(parsePattern(pattern)).toEqual({ fault: expect.stringContaining(cause) });
});

test("a pattern means what the regular expression for it means", () => {
  const item = fc.constantFrom(
    ["a", "a"],
    ["#", "\\d"],
    ["?", "."],
    ["[a-b]", "[ab]"],
    ["[!a]", "[^a]"],
    ["\\*", "\\*"],
  );
  const counted = fc.tuple(item, fc.constantFrom("", "+", "{2}", "{0,2}", "{2,}"));
  const piece = fc.oneof(
    counted.map(([forms, count]) => forms.map((form) => form + count)),
    fc.constantFrom(["*", ".*"], ["|", "|"]),
  );
  const text = fc.string({ unit: fc.constantFrom(..."aab1*\n"), maxLength: 6 });
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), text, (pieces, each) => {
      const [pattern, expression] = [0, 1].map((form) => pieces.map((forms) => forms[form]).join(""));
      expect(matchesPattern(each, pattern)).toBe(new RegExp(`^(?:${expression})$`, "s").test(each));
    }),
    { seed: 3, numRuns: 3000 },
  );
});
