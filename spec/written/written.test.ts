import { expect, test } from "vitest";
import { applyEdits, createEntry, emitScript } from "..";
import { filePlan } from "../files/file-plan";
import { RuleDraft } from "../files/rule-draft";
import { targetTree } from "../files/target-tree";
import { compiledSpec, mapScript, PAYLOAD, problemsIn } from "../import/entries/testing";
import { specWith } from "../testing";

const change = (spec, list, values) => applyEdits(spec, [{ type: "update", list, id: spec[list].at(-1).id, values }]);
const tablesOf = (spec) => compiledSpec(spec).model.tables;
const codesOf = (spec) => problemsIn(spec).map(({ severity, code }) => `${severity} ${code}`);
const handMade = (changes) => specWith({ ...changes, product: { mainProgram: "app.exe" } });
const row = (name, value) => ({ id: name, type: "parameter", name, value });

test("a condition that is added later holds together with a kept Check", () => {
  const { spec } = mapScript({ Run: ["Filename: x; Check: Wanted or DirExists(ExpandConstant('{app}'))"] });
  const edited = change(spec, "run", { condition: { type: "silent", not: true } });
  expect(tablesOf(edited).run[0].check).toBe("(not WizardSilent) and (Wanted or DirExists(ExpandConstant('{app}')))");
});

test("a spelling gives way once its field is edited", () => {
  const { spec } = mapScript({ Run: ["Filename: x; Check: wanted  OR iswin64"] });
  expect(tablesOf(spec).run[0].check).toBe("wanted  OR iswin64");
  expect(tablesOf(change(spec, "run", { condition: null })).run[0].check).toBe("");
});

test("a field wins over a further parameter or flag, and a check says so", () => {
  const { spec } = mapScript({ Run: ["Filename: x; Flags: runminimized"] });
  const edited = change(spec, "run", {
    arguments: "mine",
    moreParameters: [row("parameters", "old")],
    moreFlags: "runhidden",
  });
  expect(tablesOf(edited).run).toEqual(tablesOf(change(spec, "run", { arguments: "mine" })).run);
  expect(codesOf(edited)).toEqual(expect.arrayContaining(["warning ignored-parameter", "notice flag-beside-field"]));
});

test.each([
  [{ moreFlags: "runhiden" }, "Did you mean runhidden?"],
  [{ moreParameters: [row("Nope", "x")] }, 'no parameter "Nope"'],
  [{ moreParameters: [row("MinVersion", "ten")] }, "For MinVersion, use"],
  [{ beforeInstall: "a; b" }, "Write a name"],
])("%j is an error, also in an imported item", (values, message) => {
  const edited = change(mapScript({ Run: ["Filename: {app}\\x"] }).spec, "run", values);
  expect(problemsIn(edited)[0]).toMatchObject({ severity: "error", message: expect.stringContaining(message) });
});

test("the designer's own rules only warn while an item stands as written", () => {
  const { spec } = mapScript({ InstallDelete: ["Type: filesandordirs; Name: {win}\\*"] });
  expect(codesOf(spec)).toContain("warning deletes-shared-folder");
  expect(codesOf(change(spec, "deletions", { asWritten: false }))).toContain("error deletes-shared-folder");
});

test("the author's procedure runs beside the designer's, and a variable can come from a function", () => {
  const spec = handMade({
    code: [
      {
        text: "procedure Mine; begin end;\nfunction Port(Base: Integer): String; begin Result := IntToStr(Base); end;",
      },
    ],
    variables: [{ name: "Found", sources: [{ id: "a", type: "function", call: "Port(80)" }] }],
    ini: [{ key: "k", value: "{var:Found}", encoding: "utf16", beforeInstall: "Mine", comment: "Two\nlines" }],
  });
  const { text } = emitScript(spec, PAYLOAD);
  expect(tablesOf(spec).ini[0].beforeInstall).toBe("SsSteps1");
  expect(text).toMatch(/procedure SsSteps1;\s+begin\s+SsIni_Before\(1\);\s+Mine;/);
  expect(text).toContain("Result := Port(80);");
  expect(text).toContain("; Two\r\n; lines\r\nFilename:");
});

test("More settings replace or leave out what the designer writes, and are checked", () => {
  const directives = [
    { name: "appversion", value: "9" },
    { name: "SolidCompression", leftOut: true },
    { name: "DialogFontSize", value: "11" },
  ];
  const spec = handMade({ directives });
  const { settings, languages } = compiledSpec(spec).model;
  expect([settings.AppVersion, settings.SolidCompression, languages[0].DialogFontSize]).toEqual(["9", false, 11]);
  expect(problemsIn(spec)).toMatchObject([{ code: "overridden", field: { section: "product", name: "version" } }]);
  const faulty = [{ name: "AppMutx" }, { name: "SetupLogging", value: "maybe" }, { name: "setuplogging", value: "no" }];
  expect(codesOf(handMade({ directives: faulty }))).toEqual([
    "error unknown-directive",
    "error invalid-value",
    "error duplicate-directive",
  ]);
});

test("a picture that replaces an imported one is converted", () => {
  const { spec } = mapScript({ Setup: ["WizardImageFile=side.bmp"] });
  const { assets } = emitScript({ ...spec, branding: { ...spec.branding, sideImage: "new.png" } }, PAYLOAD);
  expect(new Set(assets.map(({ statement }) => statement.form.format))).toEqual(new Set(["bitmap"]));
});

test("the Files view shows what patterns match, and a file can be moved out of an imported rule", () => {
  const { spec } = mapScript({
    Files: ["Source: bin\\*.dll; DestDir: {app}; Flags: recursesubdirs", "Source: bin\\*.txt; DestDir: {app}"],
  });
  const plan = filePlan({ spec, payload: PAYLOAD });
  const tree = targetTree(plan, [], []);
  expect(tree.childrenOf(tree.roots[0]).map(({ name }) => name)).toEqual(["sub", "a.dll", "b.txt"]);
  const draft = new RuleDraft(plan);
  draft.revise(plan.tree.find("bin/a.dll"), { destination: "{app}\\lib" });
  const placesOf = (edits) =>
    tablesOf(applyEdits(spec, edits))
      .files.slice(1)
      .map(({ destination }) => destination);
  expect(placesOf(draft.edits())).toEqual(["{app}\\sub\\c.dll", "{app}\\b.txt", "{app}\\lib\\a.dll"]);
  const rest = createEntry("files", { source: "bin", destination: "{app}\\rest" });
  expect(placesOf([{ type: "add", list: "files", entry: rest }])).toContain("{app}\\rest\\b.txt");
});
