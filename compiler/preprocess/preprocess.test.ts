import { describe, expect, test } from "vitest";
import { locate } from "../diagnostics/locate";
import { compileText, problemsOf, SETUP } from "../testing/compile-text";
import { preprocessText } from "../testing/preprocess-text";

describe("problems", () => {
  test.each([
    ['#define MyName "a"\nAppComments={#MyNmae}', ["undeclared-name: MyNmae => MyName"]],
    ["#defien A 1", ["unknown-preprocessor-directive: defien => define"]],
    ["#define A 1.2.3\nAppComments={#A}{#A}", ["preprocessor-syntax: ."]],
    ['#define A "v" + 1', ["wrong-type: +"]],
    ["#define A Len(1)", ["wrong-type: Len(1)"]],
    ["#define A AddBackslash(1)", ["wrong-type: 1"]],
    ["#define F(X) 1 / X\n#define A 2 + F(0)", ["division-by-zero: F(0)", "in-macro: /"]],
    ["#define A __DIR__", ["needs-later-version: __DIR__"]],
    ["#if 1\n#if 0\n#endif", ["unbalanced-conditional: if"]],
    ["#if Nope\nA\n#else\nB\n#endif", ["undeclared-name: Nope => No"]],
    ["AppComments={#A", ["unclosed-inline: {#A"]],
    ['#include "gone.iss"\n#define A Gone', ['missing-include: "gone.iss"']],
    ['#pragma message "hi"', ['script-message: #pragma message "hi"']],
    ["[Code]\nconst S = 'a' +\n  #13#10;", ["line-starts-with-hash: #13 => '' + #13"]],
  ])("%j", (script, expected) => {
    expect(problemsOf(script)).toEqual(expected);
  });

  test("a Pascal variable inside {#...} is named as such", () => {
    const { codes } = preprocessText("[Code]\nvar Folder, Other: String;\nbegin Log('{#Folder} {#Unrelated}'); end;");
    expect(codes).toEqual(["pascal-name-in-preprocessor", "undeclared-name"]);
  });

  test("the sections are still checked, but for the lines whose values failed", () => {
    const script = "WizardStyle={#Unheard_of}\n[Dirs]\nName: x; Flags: bad";
    expect(problemsOf(script)).toEqual(["undeclared-name: Unheard_of", "unknown-flag: bad"]);
  });

  test("those of later phases point through includes, subroutines and macros", () => {
    const included = '#define Flag(X) "b" + X\n#sub Row\nName: "{#I}"; Flags: worse {#Flag("ad")}\n#endsub';
    const script = `${SETUP}#include "inc/rows.iss"\n[Dirs]\n#define I 1\n#expr Row\n #emit "Name: y; Flags: no"`;
    const { diagnostics, sources } = compileText(script, { "inc/rows.iss": included });
    expect(locate(diagnostics, sources).map(({ file, line, column }) => `${file}:${line}:${column}`)).toEqual([
      "inc/rows.iss:3:22",
      "inc/rows.iss:3:28",
      "setup.iss:10:2",
    ]);
  });
});

test("the switches of the command line", () => {
  const files = { "lib/a.iss": "#define A 1", "first.iss": "#define B 2" };
  const { text } = preprocessText('#include <a.iss>\n\n<%A + B%> <%GetDateTimeString("yyyy/mm/dd", "-", "")%>', files, {
    includePaths: ["lib"],
    includeFiles: ["first.iss"],
    preprocessorOptions: ["/$e+", "/{#<%", "/}%>"],
    now: Date.UTC(2020, 1, 3),
  });
  expect(text).toBe("\n3 2020-02-03");
});

test("a script cannot change what the next one sees", () => {
  preprocessText('#expr True = 5, NewLine = ""\n#undef Min\n#pragma parseroption -p-');
  expect(preprocessText("{#True}{#Len(NewLine)}{#Min(3, 4)}").text).toBe("113");
});

test("SourcePath names the project's own files", () => {
  const script = `${SETUP}[Files]\nSource: "{#SourcePath}\\a.txt"; DestDir: {app}`;
  expect(compileText(script, { "a.txt": "a" }).model?.storedFiles.map(({ path }) => path)).toEqual(["a.txt"]);
});

test("a file that #file prepares can be read from the host to link with", () => {
  const script = `${SETUP}#define A 42\n[Files]\nSource: "{#file "a.txt"}"; DestDir: {app}; DestName: a.txt`;
  const { model, host } = compileText(script, { "a.txt": "A is {#A}" });
  expect(new TextDecoder().decode(host.read(model.storedFiles[0].path, 0, 99))).toBe("A is 42\r\n");
});
