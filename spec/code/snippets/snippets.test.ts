import { expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { applyEdits, checkSpec, emitScript, encodeScript } from "../..";
import { listingOf, specWith } from "../../testing";
import { appendCode } from "../add-code";
import { SNIPPETS } from ".";

const payload = listingOf("tool.exe");

function problemsOf(spec) {
  const { diagnostics } = compileText(encodeScript(emitScript(spec, payload)), { "files/tool.exe": "x" });
  return [...checkSpec(spec, { payload, assets: [] }), ...diagnostics].map(({ message }) => message);
}

test.each(SNIPPETS)("$name is inserted whole, and compiles without a warning", ({ title, help, text }) => {
  expect([title, help]).toEqual([expect.stringMatching(/^[A-Z].*\w$/), expect.stringMatching(/^[A-Z].*\.$/)]);
  const spec = applyEdits(specWith(), [appendCode(specWith(), text).edit]);
  expect(spec.code[0].text).toBe(text);
  expect(problemsOf(spec)).toEqual([]);
});

test("all snippets compile together, beside a recipe", () => {
  const code = SNIPPETS.map(({ name, text }) => ({ name, text }));
  expect(problemsOf(specWith({ code, recipes: [{ type: "addToPath" }] }))).toEqual([]);
});
