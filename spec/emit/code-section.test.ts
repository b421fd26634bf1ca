import { expect, test } from "vitest";
import { tokenize } from "@/compiler/pascal/lex/tokenize";
import { emitScript } from "..";
import { createTest } from "../conditions/tests";
import { comment } from "../pascal/code";
import { wrapLines } from "../pascal/wrap-lines";
import { listingOf, specWith } from "../testing";

const scriptOf = (changes) => emitScript(specWith(changes), listingOf("tool.exe")).text.replaceAll("\r", "");
const OWN = { name: "Edition", text: "function IsPro: Boolean; begin Result := True end;" };

test("headings tell the author's code from ours, and a condition is said in words", () => {
  const registry = [{ key: "Software\\A", condition: createTest("function", { call: "IsPro" }) }];
  expect(scriptOf({ code: [OWN], registry }).split("[Code]")[1]).toMatch(
    /^\n\n\/\/ ---- Code file: Edition\n\nfunction IsPro.*\n\n\/\/ ---- Made from the design\n\n\/\/ .*IsPro.*\.\nfunction SsCondition1/,
  );
  expect(scriptOf({ code: [OWN] })).toContain(`[Code]\n\n${OWN.text}\n`);
});

test("a comment stays on its line", () => {
  expect(comment("a\r\n[Run]\u2028b \\ \\").text).toBe("// a [Run] b");
});

test("long conditions break at their outermost operators, and mean the same", () => {
  const [a, b] = ["A", "B"].map((name) => `${name}('${"this or that) ".repeat(3)}')`);
  const line = `  if Id = 1 then Result := (${a} or ${b}) and ${a};`;
  expect(wrapLines(line)).toBe(`  if Id = 1 then\n    Result := (${a}\n      or ${b})\n      and ${a};`);
  const words = (text) => tokenize(text).tokens.map((token) => token.text);
  expect(words(wrapLines(line))).toEqual(words(line));
  expect(wrapLines(`// ${line}`)).toBe(`// ${line}`);
});
