import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createTreeHost, memoryFile, withEngine } from "../host/tree-host";
import { compileText, engine, SETUP } from "../testing/compile-text";
import { LanguageService } from ".";

const VOCABULARY = {
  routines: [{ heading: "function GetField(Name: String): String", help: "What was entered." }],
  names: { GetField: [{ name: "Port" }] },
};

/** `|` marks the caret, in the script or in one of the other files. */
function open(script, others = {}) {
  const marked = Object.entries({ "setup.iss": SETUP + script, ...others });
  const texts = Object.fromEntries(marked.map(([name, text]) => [name, text.replace("|", "")]));
  const [file, text] = marked.find(([, content]) => content.includes("|")) ?? marked[0];
  const host = withEngine(
    createTreeHost(Object.entries(texts).map(([name, content]) => memoryFile(name, content))),
    engine,
  );
  const service = new LanguageService({ host, script: "setup.iss" }, VOCABULARY);
  return { service, texts, at: { file, offset: text.indexOf("|") } };
}

function offered(script, others) {
  const { service, at } = open(script, others);
  return (service.complete(at)?.items ?? [])
    .toSorted((a, b) => (a.rank ?? 0) - (b.rank ?? 0))
    .map(({ label }) => label);
}

function renamed(script, name, others) {
  const { service, at, texts } = open(script, others);
  const result = service.rename(at, name);
  if ("refusal" in result) return result.refusal;
  for (const { file, start, end } of result.spans.toSorted((a, b) => b.start - a.start)) {
    texts[file] = texts[file].slice(0, start) + name + texts[file].slice(end);
  }
  return Object.values(texts).join("\n---\n").slice(SETUP.length);
}

const inRoutine = (statements, locals = "") => `[Code]
type TPair = record Left: TNewEdit; Right: array of TStringList; end;
var Shared: TPair;
procedure Work(Count: Integer);
${locals}
begin
  ${statements}
end;
procedure Later; var Other: Integer; begin end;
`;

const OPTIONS = `[Components]
Name: docs; Description: Manuals
Name: docs\\api; Description: Reference
[Tasks]
Name: quick; Description: Quick
[CustomMessages]
Hello=Hi
`;

describe("completion", () => {
  test.each([
    ["Co|", ["Count", "Shared", "Work", "Copy", "begin", "GetField"], ["Other", "Later", "FileCopy", "uses"]],
    ["Shared.|", ["Left", "Right"], ["Count"]],
    ["Shared.Left.Fo|", ["Font", "Text"], ["Create", "Left2"]],
    ["if Shared.Right[Count + (1)].| then", ["Add", "Sort"], ["Text2", "Font"]],
    ["TNewEdit.|", ["Create"], ["Text"]],
    ["TNewEdit.Create(nil).|", ["MaxLength"], []],
    ["(WizardForm.Controls[0] as TNewCheckBox).|", ["Checked"], []],
    ["with WizardForm.NextButton do begin\n Cap|\n end;", ["Caption", "Count"], []],
    ["Count := (1 + ;\n  WizardForm.|", ["NextButton"], []],
    ["Log(ExpandConstant('{ap|", ["app", "code:"], ["Count"]],
    ["GetField('|');", ["Port"], ["Count"]],
  ])("%s", (typed, wanted, unwanted) => {
    const labels = offered(inRoutine(typed));
    expect(labels).toEqual(expect.arrayContaining(wanted));
    expect(labels.filter((label) => unwanted.includes(label))).toEqual([]);
  });

  test("what fits the type comes first, and only types follow a colon", () => {
    expect(offered(inRoutine("MsgBox('a, b', |")).slice(0, 2)).toEqual(["mbInformation", "mbConfirmation"]);
    const types = offered(inRoutine("", "var X: |"));
    expect(types).toEqual(expect.arrayContaining(["TPair", "TNewEdit", "Integer"]));
    expect(types).not.toContain("Log");
  });

  test("comments get nothing", () => {
    expect(offered(inRoutine("// Co|"))).toEqual([]);
    expect(offered(inRoutine("{ Co| }"))).toEqual([]);
  });

  test.each([
    ["Wiz|", "WizardStyle"],
    ["WizardStyle=|", "modern"],
    ["[Fi|", "Files"],
    ['[Files]\nSource: "a;b"; De|', "DestDir"],
    ["[Files]\nSource: a; Flags: ignoreversion re|", "recursesubdirs"],
    ['[Files]\nSource: a; DestDir: "{auto|', "autopf"],
    [`${OPTIONS}[Dirs]\nName: x; Components: docs or |`, "docs\\api"],
    [`${OPTIONS}[Dirs]\nName: "{cm:|`, "Hello"],
    [`${OPTIONS}[Code]\nprocedure A; begin if WizardIsTaskSelected('|`, "quick"],
    ["[Dirs]\nName: x; Check: |\n[Code]\nfunction Wanted: Boolean; begin Result := True end;", "Wanted"],
    ["[Messages]\nWelc|", "WelcomeLabel1"],
    ["#inc|", "include"],
    ['#define Title "x"\nAppComments={#Ti|}', "Title"],
    ["#define V GetVersionNum|", "GetVersionNumbersString"],
    ["#if Extr|", "ExtractFileName"],
    ["[Code]\nInit|", "InitializeWizard"],
  ])("%j offers %s", (typed, label) => {
    expect(offered(typed)).toContain(label);
  });

  test("what a line has already is left out", () => {
    expect(offered("[Files]\nSource: a; |")).not.toContain("Source");
    expect(offered("[Files]\nSource: a; Flags: touch |")).not.toContain("touch");
  });

  test("code is still understood while the preprocessor fails, and in an included file", () => {
    expect(offered(`#include "missing"\n${inRoutine("Shared.|")}`)).toEqual(["Left", "Right"]);
    expect(offered('[Code]\n#include "a.pas"', { "a.pas": inRoutine("Shared.|").replace("[Code]", "") })).toEqual([
      "Left",
      "Right",
    ]);
  });
});

test("every event's template compiles without a problem, also beside a handler of the same event", () => {
  const code = (service) =>
    service
      .events()
      .map(({ snippet }) => snippet.replace("$0", ""))
      .join("");
  const first = `[Code]\n${code(open("").service)}`;
  expect(compileText(SETUP + first + code(open(first).service)).diagnostics).toEqual([]);
});

test.each([
  [inRoutine("Log(Copy('a,b', Length([1, 2]), |"), "Count: Integer"],
  [inRoutine("Log(Format('%d', [1, |"), "Args: array of const"],
  [inRoutine("Shared.Right[0].Add(|"), "S: String"],
  ['#define Join(First, Second) First + Second\n#emit Join("a,", |', "Second"],
])("signature help marks the parameter in %#", (typed, parameter) => {
  const { service, at } = open(typed);
  const { heading, parameters, active } = service.signature(at);
  expect(heading.slice(...parameters[active]).toLowerCase()).toBe(parameter.toLowerCase());
});

test.each([
  [inRoutine("Del|Tree('x', True, True, True);"), /^function DelTree\(.*Deletes a folder/s],
  [
    "[Code]\n// Counts the runs.\nvar Runs: Integer;\nprocedure A; begin Ru|ns := 1 end;",
    /var Runs: Integer Counts the runs\./,
  ],
  ["[Code]\n<event('NeedRestart')>\nfunction Mi|ne: Boolean; begin end;", /offer a restart/],
  ["Solid|Compression=yes", /one stream.*Without it: no/s],
  ["[Run]\nFilename: x; Flags: now|ait", /Goes on while/],
  ["[INI]\nFilen|ame: x", /The INI file/],
  ['[Dirs]\nName: "{auto|docs}"', /Documents, of everyone or/],
  [`${OPTIONS}[Dirs]\nName: x; Tasks: qui|ck`, /Description: Quick/],
  ['#define Title "x"\nAppComments={#Ti|tle}', /#define Title "x"/],
  ["#ifn|def A\n#endif", /is not defined/],
])("hover %#", (typed, text) => {
  const { service, at } = open(typed);
  const { heading, help = "" } = service.hover(at);
  expect(`${heading} ${help}`).toMatch(text);
});

describe("rename", () => {
  test("follows a routine into entries, other files, broken code and branches that are left out", () => {
    const script = (name) =>
      `[Dirs]\nName: x; Check: not ${name}('Old')\n[Code]\n#include "a.pas"\nprocedure B; begin if ) ${name}('') end;\n#if 0\nprocedure C; begin ${name}('') end;\n#endif`;
    const other = (name) => `function ${name}(S: String): Boolean; begin Result := True end;`;
    expect(renamed(script("old"), "Fresh", { "a.pas": other("O|ld") })).toBe(
      `${script("Fresh")}\n---\n${other("Fresh")}`,
    );
  });

  test("leaves other things of the same name", () => {
    const code = (name) =>
      `[Code]\ntype T = record N: Integer; end;\nprocedure A(${name}: Integer); forward;\nprocedure B; var N: T; begin N.N := 1 end;\nprocedure A(${name.replace("|", "")}: Integer); begin Log(IntToStr(${name.replace("|", "")})) end;`;
    expect(renamed(code("|N"), "Count")).toBe(code("Count"));
  });

  test("takes a component's children along, and a macro's uses", () => {
    const uses = "[Code]\nfunction A: Boolean; begin Result := WizardIsComponentSelected('docs\\api') end;";
    expect(renamed(OPTIONS.replace("docs", "do|cs") + uses, "help")).toBe((OPTIONS + uses).replaceAll("docs", "help"));
    expect(renamed('#define |A "A"\n#define F(A) A\nAppComments={#A} A', "B")).toBe(
      '#define B "A"\n#define F(A) A\nAppComments={#B} A',
    );
  });

  test.each([
    [inRoutine("Lo|g('');"), "Say", /Only what the script declares/],
    [inRoutine("Cou|nt := 1;"), "Shared", /already means/],
    [inRoutine("Cou|nt := 1;"), "end", /reserved/],
    [inRoutine("Shared.Le|ft := nil;"), "right", /already means/],
    ["[Code]\nprocedure Initialize|Wizard; begin end;", "Start", /by its name/],
  ])("refuses %#", (typed, name, reason) => {
    expect(renamed(typed, name)).toMatch(reason);
  });
});

test("definitions, outline and folds", () => {
  const { service, at, texts } = open(
    `#define A 1\n${inRoutine("if True then begin\n  Sha|red.Left := nil;\n  end;")}`,
  );
  const [{ start, end }] = service.definitions(at);
  expect(texts["setup.iss"].slice(start - 4, end)).toBe("var Shared");
  expect(service.references(at)).toHaveLength(2);
  const outline = service
    .outline("setup.iss")
    .map(({ name, children }) => [name, ...children.map((child) => child.name)]);
  expect(outline).toEqual([
    ["[Setup]", "A"],
    ["[Code]", "TPair", "Shared", "Work", "Later"],
  ]);
  expect(service.folds("setup.iss").map(({ firstLine, lastLine }) => `${firstLine}-${lastLine}`)).toEqual([
    "0-5",
    "6-16",
    "9-15",
    "11-14",
    "12-13",
  ]);
});

test("no question fails, wherever the text is cut", () => {
  const whole = `#define Name(X) X + "a"\n${OPTIONS}[Code]\n${readFileSync("e2e/pascal/code.iss", "utf8").split("[Code]")[1].replaceAll("|", "")}`;
  const place = fc.nat(whole.length);
  fc.assert(
    fc.property(place, fc.nat(40), (cut, length) => {
      const { service, at, texts } = open(`${whole.slice(0, cut)}|${whole.slice(cut + length)}`);
      const answers = [
        service.complete(at),
        service.hover(at),
        ...service.references(at).map((span) => ({ span })),
        ...service.outline(at.file),
      ];
      for (const { span } of answers.filter(Boolean))
        expect(0 <= span.start && span.start <= span.end && span.end <= texts[span.file].length).toBe(true);
      service.signature(at);
      service.rename(at, "Renamed");
      service.folds(at.file);
    }),
    { seed: 641, numRuns: 60 },
  );
});
