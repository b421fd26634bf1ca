import { describe, expect, test } from "vitest";
import { listEngineFiles, readEngineBlock } from "@/server/services/code/read-for-editor";
import { applyEdits, checkSpec, emitScript } from "..";
import { createTest } from "../conditions/tests";
import { EVERY_KIND } from "../emit/testing/every-kind";
import { listingOf, specWith } from "../testing";
import { renameEdits } from "../uses/rename";
import { appendCode, newRoutine } from "./add-code";
import { ProjectAnalyzer } from "./project-analyzer";
import { BLOCK_BYTES } from "./remote-files";
import { LineIndex, replaceRanges } from "./text-range";

const WIZARD = {
  pages: [{ id: "own", title: "Server", codeName: "Server" }],
  controls: [
    { id: "port", type: "text", page: "own", name: "Port" },
    { type: "label", page: "own", caption: "Hi", codeName: "Greeting", y: 40 },
  ],
};

/** A file without content is one that the server does not give. */
function answersFor(spec, contents = {}, extent = "whole") {
  const analyzer = new ProjectAnalyzer({
    listEngine: async () => listEngineFiles(),
    readEngine: async (path, block) => Buffer.from(readEngineBlock(path, block), "base64"),
    readPayload: async (path, block) =>
      Buffer.from(contents[path]).subarray(block * BLOCK_BYTES, (block + 1) * BLOCK_BYTES),
  });
  const files = Object.entries({ "tool.exe": "a", "docs/a.txt": "a", ...contents }).map(([path, text]) => ({
    path,
    size: text?.length ?? 9,
  }));
  analyzer.update({ parts: spec, payload: { files, emptyFolders: [] }, configuration: undefined });
  return analyzer.answers(extent);
}

/** `|` marks the caret in the last of the code files. */
async function open(texts, changes = {}, extent = "whole") {
  const spec = specWith({ ...changes, code: texts.map((text) => ({ text: text.replace("|", "") })) });
  const point = new LineIndex(texts.at(-1)).pointAt(Math.max(0, texts.at(-1).indexOf("|")));
  const caret = { source: { list: "code", id: `code${texts.length - 1}` }, ...point };
  return { spec, caret, answers: await answersFor(spec, {}, extent) };
}

const inWizard = (statements) => `procedure InitializeWizard;\nbegin\n  ${statements}\nend;\n`;

describe("problems", () => {
  test.each(["\n", "\r\n"])("lie in the author's file, with a fix (%j)", async (ending) => {
    const text = inWizard("Logg('a');").replaceAll("\n", ending);
    const { answers } = await open(["// First\n\n", text], WIZARD);
    const [problem, ...others] = answers.report().problems;
    expect(others).toEqual([]);
    expect(problem).toMatchObject({ source: { id: "code1" }, range: { startLineNumber: 3, startColumn: 3 } });
    expect(replaceRanges(text, [problem.fix.range], problem.fix.replacement)).toBe(text.replace("Logg", "Log"));
  });

  test.each([{}, WIZARD])("a routine that is not closed is marked in its file", async (changes) => {
    const { answers } = await open(["procedure A;\nbegin\n  Log('a');\n"], changes);
    expect(answers.report().problems).toMatchObject([{ severity: "error", source: { id: "code0" } }]);
  });

  test("a field that calls a missing routine is marked, but not while code is half typed", async () => {
    const changes = {
      registry: [{ key: "Software\\A", condition: createTest("function", { call: "IsPro" }) }],
      shortcuts: [{ afterInstall: "Tidy" }],
    };
    const inFields = async (text) => (await open([text], changes)).answers.report().inFields.map(({ field }) => field);
    expect(new Set(await inFields("// Nothing yet"))).toEqual(
      new Set([
        { list: "registry", id: "registry0", name: "condition" },
        { list: "shortcuts", id: "shortcuts0", name: "afterInstall" },
      ]),
    );
    expect(await inFields("procedure Tidy; begin if")).toEqual([]);
    expect(await inFields("procedure Tidy; begin end; function IsPro: Boolean; begin Result := True end;")).toEqual([]);
  });

  test("a rich project with assets has none but its own", async () => {
    const rich = { ...EVERY_KIND, product: { ...EVERY_KIND.product, icon: "logo.png" } };
    const reportWith = async (text) => (await answersFor({ ...rich, code: [{ id: "a", name: "A", text }] })).report();
    expect(await reportWith(inWizard("Log('a');"))).toMatchObject({ problems: [], isComplete: true });
    expect((await reportWith(inWizard("Log(1);"))).problems).toHaveLength(1);
  });

  test("an uploaded include is fetched, and one that cannot be causes no false problem", async () => {
    const spec = specWith({ code: [{ text: `#include "files\\more.iss"\n${inWizard("More; Less;")}` }] });
    const more = `${"// Padding\n".repeat(BLOCK_BYTES / 10)}procedure More; begin end;`;
    const { problems } = (await answersFor(spec, { "more.iss": more })).report();
    expect(problems).toMatchObject([{ message: expect.stringContaining("Less") }]);
    expect((await answersFor(spec, { "more.iss": undefined })).report()).toMatchObject({
      problems: [],
      isComplete: false,
    });
  });
});

describe("the designer's names", () => {
  const problemsIn = (text, changes = {}) =>
    checkSpec(specWith({ ...WIZARD, code: [{ text }], ...changes }), { payload: listingOf("tool.exe"), assets: [] });

  test("all the routines compile without a warning, in any event", async () => {
    const uses = "SsValue_Set('port', SsValue_Get('Port'));";
    const early = ["Setup", "Uninstall"].map(
      (name) => `function Initialize${name}: Boolean; begin ${uses} Result := True; end;`,
    );
    const text = inWizard(`SsFind_Control('Greeting').Tag := SsFind_PageID('Server');`) + early.join("\n");
    const { answers } = await open([text], WIZARD);
    expect(answers.service.diagnostics).toEqual([]);
    expect(problemsIn(text)).toEqual([]);
  });

  test("a project whose code uses none gets none", () => {
    expect(emitScript(specWith(WIZARD), listingOf("tool.exe")).text).not.toMatch(/SsFind_|SsValue_/);
  });

  test("unknown ones stop a build, but not in comments, strings or computed names", () => {
    const quiet = "// SsValue_Get('A')\n{ SsValue_Get('B') } SsValue_Get('C' + D); SsValue_Get('{#E}');\n";
    const [problem, ...others] = problemsIn(`${quiet}SsFind_Control('Greting');`);
    expect(others).toEqual([]);
    expect(problem).toMatchObject({ severity: "error", field: { range: { startLineNumber: 3, startColumn: 17 } } });
    expect(problem.fix.edits[0].values.text).toBe(`${quiet}SsFind_Control('Greeting');`);
    const fixed = problemsIn("SsValue_Get('Edition')", { variables: [{ name: "Edition", type: "text" }] });
    expect(fixed).toMatchObject([{ message: expect.stringContaining("{#Edition}") }]);
  });

  test("two controls cannot share one", () => {
    const controls = [WIZARD.controls[0], { ...WIZARD.controls[1], codeName: "port" }];
    expect(problemsIn("", { controls })).toMatchObject([{ code: "duplicate-code-name" }]);
  });

  test("code follows when a field is renamed", () => {
    const spec = specWith({ ...WIZARD, code: [{ text: "SsValue_Set('Port', SsFind_Control('Port').Hint)" }] });
    const { code } = applyEdits(spec, renameEdits(spec, { list: "controls", id: "port" }, "Gate"));
    expect(code[0].text).toBe("SsValue_Set('Gate', SsFind_Control('Gate').Hint)");
  });

  test("completion offers them, and hides the rest of the library", async () => {
    const offered = async (statement) => {
      const { answers, caret } = await open([inWizard(statement)], WIZARD, "declarations");
      return answers.complete(caret).items.map(({ label }) => label);
    };
    expect(await offered("SsFind_Control('|');")).toEqual(["Port", "Greeting"]);
    expect(await offered("SsFind_PageID('|")).toEqual(["Server"]);
    expect((await offered("S|")).filter((label) => /^Ss[A-Z]/.test(label)).sort()).toEqual([
      "SsFind_Control",
      "SsFind_PageID",
      "SsValue_Get",
      "SsValue_Set",
    ]);
  });
});

test("a blank file gets completions", async () => {
  const { answers, caret } = await open(["\n|"], {}, "declarations");
  expect(answers.complete(caret).items.map(({ label }) => label)).toContain("InitializeWizard");
});

describe("renaming", () => {
  const DECLARED = "function IsPro(Name: String): Boolean;\nbegin\n  Result := Name <> '';\nend;";

  test("a routine changes other files and the designer's fields", async () => {
    const registry = [{ key: "Software\\A", condition: createTest("function", { call: "ispro('IsPro')" }) }];
    const { spec, answers, caret } = await open([DECLARED, inWizard("if Is|Pro('a') then Beep;")], { registry });
    expect(answers.definitions(caret)).toMatchObject([{ source: { id: "code0" } }]);
    const after = applyEdits(spec, answers.rename(caret, "IsPaid").edits);
    expect(after.code.map(({ text }) => text)).toEqual(spec.code.map(({ text }) => text.replace("IsPro", "IsPaid")));
    expect(after.registry[0].condition.call).toBe("IsPaid('IsPro')");
  });

  test("a local name leaves the fields alone", async () => {
    const registry = [{ key: "Software\\A", data: "{code:Name}" }];
    const { answers, caret } = await open([DECLARED.replace("Name", "Na|me")], { registry });
    expect(answers.rename(caret, "Edition").edits).toMatchObject([{ list: "code" }]);
  });

  test("generated names are refused, and defined in the script", async () => {
    const { answers, caret } = await open([inWizard("SsValue_S|et('Port', '1');")], WIZARD);
    expect(answers.rename(caret, "Mine")).toEqual({ refusal: expect.stringContaining("designer") });
    expect(answers.definitions(caret)).toEqual([{ range: expect.anything() }]);
  });
});

test.each(["check", "step", "value"])("a new %s routine fits its role and takes a free name", async (role) => {
  let spec = specWith();
  const names = [1, 2].map(() => {
    const { name, snippet } = newRoutine(spec, role, "Mine");
    spec = applyEdits(spec, [appendCode(spec, snippet).edit]);
    return name;
  });
  const { problems, routines } = (await answersFor(spec)).report();
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(routines[role].map(({ label }) => label)).toEqual(names);
  expect(names[0]).toBe("Mine");
});
