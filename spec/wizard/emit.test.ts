import fc from "fast-check";
import { expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { applyEdits, checkSpec, emitScript, encodeScript } from "..";
import { is } from "../conditions/testing";
import { pascal } from "../pascal/code";
import { listingOf, specWith } from "../testing";
import { literal } from "../text/template";
import { CONTROL_TYPE_NAMES } from "./control-types";
import { addPage, PAGE_PRESETS } from "./presets";
import { STANDARD_PAGES } from "./standard-page-types";
import { changeStandardPage } from "./standard-pages";

const payload = listingOf("tool.exe");
const scriptOf = (changes) => emitScript(specWith(changes), payload).text;

function diagnosticsOf(spec) {
  const script = emitScript(spec, payload);
  const assets = script.assets.map(({ statement }) => [statement.path.replaceAll("\\", "/"), "x"]);
  return compileText(encodeScript(script), { "files/tool.exe": "x", ...Object.fromEntries(assets) }).diagnostics;
}

test("standard pages alone need no code", () => {
  const standardPages = [
    { id: "welcome" },
    { id: "license", document: "a.rtf" },
    { id: "folder", shown: false },
    { id: "startMenu" },
  ];
  const script = scriptOf({ standardPages });
  for (const line of [
    "DisableWelcomePage=no",
    "LicenseFile=assets\\a.rtf",
    "DisableDirPage=yes",
    "DefaultGroupName=Tool",
  ]) {
    expect(script).toContain(line);
  }
  expect(script).not.toContain("[Code]");
});

test("changing a standard page twice keeps both changes", () => {
  const spec = specWith();
  const edits = [{ document: "a.txt" }, { shown: true }].flatMap((values) =>
    changeStandardPage(spec, "license", values),
  );
  expect(applyEdits(spec, edits).standardPages).toMatchObject([{ id: "license", shown: true, document: "a.txt" }]);
});

test.each(["modern", "classic"])("every preset can be added twice to a %s wizard without a problem", (style) => {
  let spec = specWith({ wizard: { style } });
  const presets = Object.keys(PAGE_PRESETS).filter((name) => name !== "blank");
  for (const name of [...presets, ...presets]) spec = applyEdits(spec, addPage(spec, name, { after: "folder" }).edits);
  expect(checkSpec(spec, { payload, assets: [] })).toEqual([]);
  expect(diagnosticsOf(spec)).toEqual([]);
});

test("a field on a page that is off is still a variable", () => {
  const script = scriptOf({ controls: [{ type: "text", name: "Host", value: "here", page: "welcome" }] });
  expect(script).toContain("Result := 'here';");
  expect(script).not.toContain("SsField_");
});

test("any wizard compiles without a warning, and keeps its texts", () => {
  const pieces = ["'", '"', "{", "}", "{#", "{app}", "//", "(*", "%1", "&", "\\", ";", "工", "😀", "a"];
  const text = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 6 });
  const rule = fc.constantFrom(null, null, is("value", { value: "{var:Fixed}", operator: "is", operand: "1" }));
  const control = fc.record({
    type: fc.constantFrom(...CONTROL_TYPE_NAMES),
    page: fc.constantFrom("pages0", "pages0", "pages1", ...STANDARD_PAGES),
    caption: text.map(literal),
    message: fc.constantFrom("", "No {app}."),
    choices: text.map((value) => [{ id: "a", type: "choice", value, label: literal(value) }]),
    image: fc.constantFrom("", "a.png"),
    document: fc.constantFrom("", "a.rtf"),
    boxes: fc.constantFrom(1, 3),
    hoverColor: fc.constantFrom("", "#102030"),
    minimum: fc.constantFrom("", "-999999999999999999"),
    pattern: fc.constantFrom("", "{#", "#{2}'"),
    required: fc.boolean(),
    mustExist: fc.boolean(),
    localOnly: fc.boolean(),
    shownIf: rule,
    enabledIf: rule,
  });
  const standardPage = fc.record({ id: fc.constantFrom(...STANDARD_PAGES), shown: fc.boolean(), condition: rule });
  const project = fc.record({
    wizard: fc.record({ stepList: fc.boolean() }),
    standardPages: fc.uniqueArray(standardPage, { selector: ({ id }) => id, maxLength: 3 }),
    components: fc.subarray([{ label: "A", description: "About {app}" }]),
    tasks: fc.subarray([{ label: "B" }]),
    controls: fc
      .array(control, { maxLength: 4 })
      .map((all) => all.map((each, index) => ({ ...each, name: `F${index}` }))),
  });
  fc.assert(
    fc.property(project, text, rule, (changes, title, condition) => {
      const pages = [{ title: literal(title), condition }, { after: "installing" }];
      const spec = specWith({ ...changes, pages, variables: [{ name: "Fixed", type: "runtime" }] });
      expect(diagnosticsOf(spec)).toEqual([]);
      expect(emitScript(spec, payload).text).toContain(pascal`Result := ${title};`.text);
    }),
    { seed: 11, numRuns: 40 },
  );
});
