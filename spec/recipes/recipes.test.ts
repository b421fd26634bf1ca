import { describe, expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { applyEdits, checkSpec, createEntry, emitScript, encodeScript, formatProjectFile, parseSpec } from "..";
import { textRows } from "../languages/text-rows";
import { listingOf, specWith } from "../testing";
import { RECIPES } from ".";
import { argumentsCode } from "./arguments-code";
import { EVERY_RECIPE } from "./testing";

const payload = listingOf("tool.exe");
const context = { payload, assets: [] };
const codesOf = (spec) => checkSpec(spec, context).map(({ code }) => code);

describe.each(EVERY_RECIPE)("the recipe $type", (entry) => {
  test("compiles alone and under a condition, without a problem, and declares the messages that it uses", () => {
    const spec = specWith({ recipes: [{ ...entry, condition: { type: "switch", name: "Go" } }] });
    expect(checkSpec(spec, context)).toEqual([]);
    const script = emitScript(spec, payload);
    expect(compileText(encodeScript(script), { "files/tool.exe": "x" }).diagnostics).toEqual([]);
    expect(script.text).toContain("'Go'");
    const rows = [...textRows({ ...context, spec }).values()].map(({ label }) => label);
    const used = Array.from(script.text.matchAll(/'(Ss[A-Z][A-Za-z]+)'/g), ([, name]) => name);
    expect(rows).toEqual(expect.arrayContaining(used));
  });

  test("can be checked and printed as each of its cards starts it, and survives a project file", () => {
    for (const { values } of [{ values: {} }, ...(RECIPES[entry.type].presets ?? [])]) {
      const added = createEntry("recipes", { type: entry.type, ...values });
      const spec = applyEdits(specWith(), [{ type: "add", list: "recipes", entry: added }]);
      const script = emitScript(spec, payload);
      expect(parseSpec(JSON.parse(formatProjectFile(spec)))).toEqual(spec);
      if (checkSpec(spec, context).some(({ severity }) => severity === "error")) continue;
      expect(compileText(encodeScript(script), { "files/tool.exe": "x" }).diagnostics).toEqual([]);
    }
  });
});

test("a project without recipes has none of their code", () => {
  expect(emitScript(specWith(), payload).text).not.toContain("[Code]");
});

test("an update is held to the fields of its entry's own recipe", () => {
  const spec = specWith({ recipes: [{ id: "path", type: "addToPath" }] });
  const update = (values) => applyEdits(spec, [{ type: "update", list: "recipes", id: "path", values }]);
  expect(update({ position: "first" }).recipes[0].position).toBe("first");
  expect(() => update({ position: "middle" })).toThrow(/does not fit "Add to PATH"/);
  expect(() => update({ type: "service" })).toThrow(/does not fit/);
  expect(() => specWith({ recipes: [{ type: "constructor" }] })).toThrow(/recipes\[0\]\.type/);
});

test("a change for everyone needs an install for everyone", () => {
  const recipes = [{ type: "addToPath", scope: "machine" }];
  expect(codesOf(specWith({ install: { scope: "user" }, recipes }))).toEqual(["recipe-needs-admin"]);
  expect(codesOf(specWith({ install: { scope: "machine" }, recipes }))).toEqual([]);
});

test.each([
  ["", "''"],
  ['/S "a b" {{1}', `'/S "a b" {1}'`],
  ["--port {var:P} -v", "'--port ' + SsCommand_Quote(SsVar_Get('P')) + ' -v'"],
  ["DIR={var:A}\\{var:B}", "'DIR=' + SsCommand_Quote(SsVar_Get('A') + '\\' + SsVar_Get('B'))"],
  ['"/x={var:A} b" c', "SsCommand_Enclose('/x=' + SsVar_Get('A') + ' b') + ' c'"],
  ['"{var:A}\\" {var:B}', `SsCommand_Enclose(SsVar_Get('A') + '\\') + ' ' + SsCommand_Quote(SsVar_Get('B'))`],
  ['"open {var:A}', `SsCommand_Enclose('open ' + SsVar_Get('A'))`],
])("the arguments %s become %s", (source, expected) => {
  expect(argumentsCode(source).text).toBe(expected);
});
