import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expandTemplate, fromTyped, literal, parseTemplate, stockMessage, toTyped } from "./template";

const bracey = fc
  .array(fc.constantFrom("{", "}", "app", "{app}", "{{", "x", "\\", "#", "é"))
  .map((parts) => parts.join(""));
const seeded = { seed: 20_261, numRuns: 500 };

describe("templates", () => {
  test("literal text never holds a constant", () => {
    fc.assert(
      fc.property(bracey, (text) => {
        expect(expandTemplate(literal(text), () => "CONSTANT")).toBe(text);
      }),
      seeded,
    );
  });

  test("a form shows what was typed", () => {
    fc.assert(
      fc.property(bracey, (typed) => {
        expect(toTyped(fromTyped(typed))).toBe(typed);
      }),
      seeded,
    );
  });

  test("typing cannot make an unknown constant", () => {
    fc.assert(
      fc.property(bracey, (typed) => {
        const constants = parseTemplate(fromTyped(typed)).filter((part) => "constant" in part);
        expect(constants.filter((part) => !["app", "\\"].includes(part.constant))).toEqual([]);
      }),
      seeded,
    );
  });

  test.each([
    ["{app}\\x.exe", "<app>\\x.exe"],
    ["{6B29FC40-CA47}", "{6B29FC40-CA47}"],
    ['{"a":{"b":1}}', '{"a":{"b":1}}'],
    ["{{name}}", "{{name}}"],
    ["{{app}", "{app}"],
    ['{"path":"{app}"}', '{"path":"<app>"}'],
  ])("typed %s comes to %s", (typed, expected) => {
    expect(expandTemplate(fromTyped(typed), (name) => `<${name}>`)).toBe(expected);
  });

  test("message arguments cannot end the message or start a constant", () => {
    expect(stockMessage("LaunchProgram", "a,b|{app} 5%")).toBe("{cm:LaunchProgram,a%2cb%7c%7b%7bapp%7d 5%25}");
  });
});
