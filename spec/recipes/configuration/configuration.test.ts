import { describe, expect, test } from "vitest";
import { applyEdits, checkSpec, emitScript } from "../..";
import { typicalTrial } from "../../example-path";
import { listingOf, specWith } from "../../testing";
import { renameEdits } from "../../uses/rename";
import { expandIn } from "../../variables/expand";
import { parseXmlPath } from "./xml-path";

const files = { payload: listingOf("tool.exe"), assets: [] };
const variables = [{ name: "Word" }, { name: "Secret", secret: true }];
const problemsOf = (recipes, more = {}) => checkSpec(specWith({ variables, recipes, ...more }), files);
const codesOf = (recipes, more) => problemsOf(recipes, more).map(({ code }) => code);

test.each([
  ["editJson", { type: "set" }, /Name the place/],
  ["editJson", { type: "set", path: "a//b" }, /slash as ~1/],
  ["editJson", { type: "set", path: "a", value: "1,5", as: "number" }, /Enter a number/],
  ["editJson", { type: "set", path: "a", value: "maybe", as: "boolean" }, /true or false/],
  ["editJson", { type: "addItem", value: "[1", as: "json" }, /not valid JSON/],
  ["editJson", { type: "addItem", path: "a", value: "{var:Secret}" }, /A secret in a place/],
  ["editXml", { type: "set", path: "/a/*" }, /Write an XPath/],
  ["editXml", { type: "set", path: "/a/{var:Word}" }, /between quotes/],
  ["editXml", { type: "add", path: "/a/@b" }, /Name an element/],
  ["editXml", { type: "remove", path: "/a/b[2]" }, /By position/],
  ["editIni", { type: "set", key: "a=b" }, /cannot hold =/],
  ["editIni", { type: "remove", section: "[S]", key: "K" }, /without its brackets/],
  ["editText", { type: "replace" }, /Enter the marker/],
  ["editText", { type: "addLine", line: " " }, /Enter the line/],
])("%s with %j says %s", (type, change, message) => {
  const problems = problemsOf([{ type, file: "{app}\\a", changes: [{ id: "row", ...change }] }]);
  expect(problems.map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
});

test.each(["", "{app}", "{app}\\sub\\", "settings.json"])("%j is no file to change", (file) => {
  expect(codesOf([{ type: "editJson", file }])).toEqual(["invalid-path", "no-changes"]);
});

test.each([
  ["a/b/text()", "/a/b", "/text()"],
  [`//p:a[ @k = "it's]" and text()='é'][2]/@v`, "//p:a[@k='it&apos;s]'][.='&#233;'][2]", "/@v"],
  ["/a[b='{{x}{var:Word}']", "/a[b='{{x}{var:Word}']", ""],
])("the XPath %s is read", (path, elements, detail) => {
  expect(parseXmlPath(path)).toMatchObject({ elements, detail });
});

describe("a value that a recipe finds", () => {
  const service = { id: "a", type: "commandLine", key: "Host", subfolder: "plugins" };
  const finder = { id: "host", type: "findValue", name: "Host", isFolder: true, sources: [service] };
  const folderIf = (changes, command, switches = {}) => {
    const spec = specWith({ recipes: [{ ...finder, ...changes }] });
    return expandIn({ ...typicalTrial({ ...files, spec }), switches, ask: () => command }, "{app}");
  };
  const usual = "C:\\Program Files (x86)\\Tool";

  test("is the install folder in the script and in a trial, where its condition holds", () => {
    const { text } = emitScript(specWith({ recipes: [finder] }), files.payload);
    expect(text).toContain("DefaultDirName={code:SsVar_Get|Host}");
    expect(folderIf({}, '"D:\\A b\\s.exe" -k C:\\x')).toBe("D:\\A b\\plugins");
    expect(folderIf({}, "D:\\A b\\s.exe /c C:\\x")).toBe("D:\\A b\\plugins");
    expect(folderIf({}, "")).toBe(usual);
    const condition = { type: "switch", name: "Go" };
    expect([{}, { go: "" }].map((switches) => folderIf({ condition }, "D:\\s.exe", switches))).toEqual([
      usual,
      "D:\\plugins",
    ]);
  });

  test("cannot depend on itself, through the install folder or its condition", () => {
    expect(codesOf([{ ...finder, sources: [{ ...service, key: "{app}" }] }])).toEqual(["circular-variable"]);
    const condition = { type: "file", path: "{app}\\a" };
    expect(codesOf([{ ...finder, condition }])).toEqual(["circular-variable"]);
    expect(folderIf({ condition }, "")).toBe(usual);
  });

  test("warns if the project's own folder wins, and the fix mends that", () => {
    const spec = specWith({ recipes: [finder], install: { folder: "{autopf}\\Own" } });
    const [{ code, fix }] = checkSpec(spec, files);
    expect([code, checkSpec(applyEdits(spec, fix.edits), files)]).toEqual(["folder-not-used", []]);
  });

  test("shares its name with variables, and is renamed with its uses", () => {
    expect(codesOf([{ ...finder, name: "word" }])).toEqual(["duplicate-variable-name"]);
    const spec = specWith({ recipes: [finder, { type: "addToPath", folder: "{var:Host}" }] });
    const renamed = applyEdits(spec, renameEdits(spec, { list: "recipes", id: "host" }, "Base"));
    expect(renamed.recipes).toMatchObject([{ name: "Base" }, { folder: "{var:Base}" }]);
  });
});
