import { describe, expect, test } from "vitest";
import { locate } from "@/compiler/diagnostics/locate";
import { emitScript } from "..";
import { PAYLOAD } from "../emit/testing/awkward-spec";
import { EVERY_KIND } from "../emit/testing/every-kind";
import { built, compiled, imported, importedExactly, problemsOf, SCRIPT, SETUP, scriptOf, tryImport } from "./testing";

const FILES = { "bin/demo.exe": "program", "bin/data/a.txt": "a", "installer/licence.txt": "Terms" };

const TYPICAL = String.raw`; Demo's installer

; Shown everywhere
#define Name "Démo & Co"
#define Version "2.1" ; raise it for each release
#define Exe "demo.exe"

[Setup]
; Never change this
AppId={{0B5F1A52-7C1E-4D57-9A40-52F3E1B0C001}
AppName={#Name}
AppVersion={#Version}
DefaultDirName={autopf}\{#Name}
LicenseFile=licence.txt
Compression=lzma2/fast

[Tasks]
Name: desktop; Description: "{cm:CreateDesktopIcon}"; Flags: unchecked

[Files]
; The program
Source: "..\bin\{#Exe}"; DestDir: "{app}"; Flags: ignoreversion
Source: "..\bin\data\*"; DestDir: "{app}\data"; Flags: recursesubdirs; Check: Wanted
; Nothing else is needed

[Icons]
Name: "{autodesktop}\{#Name}"; Filename: "{app}\{#Exe}"; Tasks: desktop

[Run]
Filename: "{app}\{#Exe}"; Description: "{cm:LaunchProgram,{#StringChange(Name, '&', '&&')}}"; Flags: postinstall nowait

[Code]
// Always, for now
function Wanted: Boolean;
begin
  Result := '{#Version}' <> '';
end;
`;

const entry = (name) => `Root: HKLM; Subkey: "Software\\Demo\\${name}"`;

describe("a typical script", () => {
  const project = importedExactly(TYPICAL, FILES);
  const { spec, report } = project;

  test("becomes fields, items, variables and a code file", () => {
    expect(spec.product).toMatchObject({ name: "{var:Name}", appId: "{0B5F1A52-7C1E-4D57-9A40-52F3E1B0C001}" });
    expect(spec.files.map(({ source }) => source)).toEqual(["bin/{var:Exe}", "bin/data"]);
    expect(spec.variables[1]).toMatchObject({ name: "Version", type: "text", value: "2.1" });
    expect(spec.code).toMatchObject([{ name: "Code", text: expect.stringMatching(/^\/\/ Always, for now\nfunction/) }]);
    expect(project.assets).toEqual({ "licence.txt": "Terms" });
    expect(report).toMatchObject({ entries: { total: 5, items: 5 }, missingSources: [], notices: [] });
    expect(report.became).toContainEqual({ from: "[Files]", to: "File rule", count: 2 });
    expect(problemsOf(project)).toEqual([]);
  });

  test("keeps each comment at its line", () => {
    const script = scriptOf(project);
    expect(script).toContain("; Demo's installer\n");
    expect(script).toContain(
      '; Shown everywhere\n#define Name "Démo & Co"\n; raise it for each release\n#define Version',
    );
    expect(script).toContain("; Never change this\nAppId={{0B5F");
    expect(script).toContain('; The program\nSource: "..\\bin\\{#Exe}"');
    expect(script).toMatch(/Check: Wanted\n; Nothing else is needed\n/);
  });

  test("follows its variables as the script follows its defines", () => {
    const changed = TYPICAL.replace('"2.1"', '"3.0"').replace("Démo & Co", "A & B");
    expect(built(project, { Version: "3.0", Name: "A & B" })).toEqual(compiled({ ...FILES, [SCRIPT]: changed }));
  });

  test.each([
    ["UTF-8 with a mark and CRLF", Buffer.from(`\uFEFF${TYPICAL.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", Buffer.from(`\uFEFF${TYPICAL}`, "utf16le")],
    ["Windows-1252 with CR", Buffer.from(TYPICAL.replaceAll("\n", "\r"), "latin1")],
    [
      "other letter case",
      TYPICAL.replace(/^\[\w+\]|^\w+=|\b(Source|DestDir|Flags):|#define/gm, (name) => name.toUpperCase()),
    ],
  ])("gives the same project in %s", (_, saved) => {
    expect(imported(saved, FILES).spec).toEqual(spec);
  });
});

test.each(["{{0B5F1A52-7C1E}}", "{{0B5F1A52", "0B5F1A52}", "My App_is1", "{{{{x}", "{code:Id}"])(
  "keeps the AppId %s",
  (id) => {
    const code = "[Code]\nfunction Id(Param: String): String; begin Result := 'x'; end;";
    const project = importedExactly(`${SETUP}AppId=${id}\nUsePreviousLanguage=no\n${code}`);
    expect(scriptOf(project)).toContain(`\nAppId=${id}\n`);
  },
);

test("invents no AppId, and does not ask for one", () => {
  const project = importedExactly(SETUP);
  expect(scriptOf(project)).not.toContain("AppId");
  expect(problemsOf(project)).toEqual([]);
});

test("a script that Setupsmith wrote imports again, with its library", () => {
  const script = emitScript(EVERY_KIND, PAYLOAD).text;
  expect(script).toContain("Setupsmith library");
  const { spec, report } = importedExactly(`\uFEFF${script}`, {
    "installer/files/tool.exe": "x",
    "installer/files/docs/a.txt": "y",
  });
  expect(spec.code).toHaveLength(1);
  expect(report.entries.items).toBe(report.entries.total);
}, 60_000);

test("a very long define is no trouble", () => {
  importedExactly(`#define Long "${"x".repeat(70_000)}"\n${SETUP}AppComments={#Long}`);
});

describe("the preprocessor", () => {
  test("a loop and its macro stay text, between the items around them", () => {
    const loop = `#define Key(N) "k" + Str(N)\n#define I\n#sub Add\n; one each\n${entry("{#Key(I)}")}\n#endsub\n#for {I = 0; I < 3; I++} Add`;
    const project = importedExactly(`${SETUP}[Registry]\n${entry("first")}\n${loop}\n${entry("last")}`);
    expect(project.report.entries).toEqual({ total: 3, items: 2 });
    expect(scriptOf(project)).toMatch(/first.*#sub Add\n; one each\n.*#for .*last/s);
  });

  test.each([
    ["#ifdef Pro", "", { Pro: "1" }],
    ["#ifndef Pro", "", { Pro: "1" }],
    ['#if Edition == "pro"', '#ifndef Edition\n#define Edition "free"\n#endif', { Edition: "pro" }],
    ["#if Level == 2 || defined(Pro)", "#ifndef Level\n#define Level 1\n#endif", { Pro: "1" }],
  ])("%s becomes a condition, and both branches build as before", (test, head, defines) => {
    const script = `${head}\n${SETUP}[Registry]\n${test}\n${entry("a")}\n#else\n${entry("b")}\n; or none\n#endif`;
    const project = importedExactly(script);
    expect(project.spec.scriptTexts).toEqual([]);
    expect(scriptOf(project) + scriptOf(imported(script, {}, defines))).toContain("; or none");
    expect(built(project, defines)).toEqual(compiled({ [SCRIPT]: script }, SCRIPT, defines));
    expect(built(project, defines)).not.toEqual(built(project));
  });

  test("a tag in a branch that is off leaves the section as it was", () => {
    const script = `${SETUP}[Registry]\n#ifndef Pro\n[Dirs]\nName: {app}\n#else\n${entry("a")}\n#endif`;
    expect(built(importedExactly(script), { Pro: "1" })).toEqual(compiled({ [SCRIPT]: script }, SCRIPT, { Pro: "1" }));
  });

  test("a name that is defined twice has each value in its place", () => {
    const project = importedExactly(
      `#define K "a"\n${SETUP}[Registry]\n${entry("{#K}")}\n#define K "b"\n${entry("{#K}")}`,
    );
    expect(project.report.entries.items).toBe(2);
  });

  test("what -D gives becomes a variable", () => {
    const { spec } = importedExactly(`${SETUP}AppPublisher={#Maker}`, {}, { Maker: "Us" });
    expect(spec.variables).toMatchObject([{ name: "Maker", value: "Us" }]);
  });

  test("a value that is read from a file follows the next release", () => {
    const script = `#define Maker ReadIni("..\\bin\\app.ini", "App", "Maker")\n${SETUP}AppPublisher={#Maker}`;
    const project = importedExactly(script, { "bin/app.ini": "[App]\nMaker=One" });
    const files = { "bin/app.ini": "[App]\nMaker=Two" };
    expect(built({ ...project, files })).toEqual(compiled({ ...files, [SCRIPT]: script }));
  });

  test("includes become items and code files, once", () => {
    const library = `#ifndef LIB\n#define LIB\n[Registry]\n${entry("lib")}\n[Code]\nprocedure Help; begin end;\n#endif\n`;
    const script = `${SETUP}#include "lib\\tools.iss"\n#include "lib\\tools.iss"\n[Code]\nprocedure InitializeWizard; begin Help; end;`;
    const { spec, files } = importedExactly(script, { "installer/lib/tools.iss": library });
    expect(spec.code.map(({ name }) => name)).toEqual(["tools", "Code"]);
    expect(spec.registry).toHaveLength(1);
    expect(files).toEqual({});
  });

  test("an include with private names stays a file", () => {
    const files = { "installer/own.iss": '#define private K "inner"\nAppPublisher={#K}' };
    expect(
      importedExactly(`#define K "outer"\n${SETUP}#include "own.iss"\nAppContact={#K}`, files).files,
    ).toHaveProperty(["own.iss"]);
  });

  test("lines and file names keep the values that they had", () => {
    const part = `\n${entry("{#__FILE__}{#__LINE__ + 1}")}\n[Files]\nSource: {#ExtractFileDir(__PATHFILENAME__)}\\a.txt; DestDir: {app}`;
    const files = { "lib/part.iss": part, "lib/a.txt": "a" };
    const project = importedExactly(
      `${SETUP}AppContact={#__LINE__}\n#define At Str(__LINE__)\nAppComments={#At}\n[Registry]\n#include "..\\lib\\part.iss"`,
      files,
    );
    expect(scriptOf(project)).toContain("AppContact=5\n");
    expect(project.report.notices).toEqual([expect.stringContaining("__LINE__")]);
  });

  test("says so where a project cannot build the same", () => {
    const { report } = imported(`#define Here() __LINE__\n${SETUP}AppContact={#Here()}`);
    expect(report.isExact).toBe(false);
    expect(report.notices[0]).toContain("does not build exactly");
  });

  test("a build does not go on without what a program would have printed", () => {
    const project = imported(`${SETUP}AppContact={#ExecAndGetFirstLine("git", "describe")}`);
    expect(project.report.notices.join()).toContain("Replace ExecAndGetFirstLine");
    expect(built(project).errors).toHaveLength(1);
  });
});

describe("files", () => {
  test.each([
    ["SourceDir", "SourceDir=..\\bin\n[Files]\nSource: demo.exe; DestDir: {app}"],
    ["SourcePath", "[Files]\nSource: {#SourcePath}\\..\\bin\\*; DestDir: {app}; Flags: recursesubdirs"],
    [
      "a define that uses SourcePath",
      '#define Bin SourcePath + "..\\bin"\n[Files]\nSource: {#Bin}\\demo.exe; DestDir: {app}',
    ],
    ["other letter case", "[Files]\nSource: ..\\BIN\\*; DestDir: {app}; Flags: recursesubdirs"],
    ["#file", '[Files]\nSource: {#file "licence.txt"}; DestDir: {app}; DestName: a.txt'],
    ["the compiler's folder", "[Files]\nSource: compiler:Default.isl; DestDir: {app}"],
    ["FileExists", '#if FileExists("..\\bin\\demo.exe")\nAppContact=found\n#endif'],
  ])("are found through %s", (_, rest) => void importedExactly(SETUP + rest, FILES));

  test.each([
    ["..\\bin", "{#Dir}\\*", "..\\bin\\data", '"{#Dir}\\*"'],
    ["..\\bin\\", "{#Dir}*", "..\\bin\\data\\", '"{#Dir}*"'],
    ["..\\bin\\data", "{#Dir}\\..\\demo.exe", "..\\bin\\other", '"..\\bin\\demo.exe"'],
    [".\\licence.txt", "{#Dir}", "..\\bin\\demo.exe", '"{#Dir}"'],
    ["..\\bin\\demo.exe", "{#Dir}", "licence.txt", '"{#Dir}"'],
  ])("follow a variable that holds %s", (value, source, other, printed) => {
    const scriptWith = (path) =>
      `#define Dir "${path}"\n${SETUP}[Files]\nSource: "${source}"; DestDir: {app}\nSource: ..\\bin\\data\\a.txt; DestDir: {sys}`;
    const project = importedExactly(scriptWith(value), FILES);
    expect(project.report).toMatchObject({ entries: { items: 2 }, notices: [] });
    expect(scriptOf(project)).toContain(`Source: ${printed}`);
    expect(built({ ...project, files: FILES }, { Dir: other })).toEqual(
      compiled({ ...FILES, [SCRIPT]: scriptWith(other) }),
    );
  });

  test("a variable that a rule cannot follow is named", () => {
    const { report } = imported(`#define Dir "C:\\out"\n${SETUP}[Files]\nSource: {#Dir}\\*; DestDir: {app}`);
    expect(report.notices).toEqual([expect.stringContaining("will not follow it: Dir.")]);
  });

  test("a script's own SourcePath gets another name, also one from -D", () => {
    const rest = `${SETUP}AppContact={#FileSize(SourcePath + "\\demo.exe")}\n[Files]\nSource: {#SourcePath}\\*; DestDir: {app}`;
    const defined = importedExactly(`#define SourcePath "..\\bin"\n${rest}`, FILES);
    for (const { spec, report } of [defined, importedExactly(rest, FILES, { SourcePath: "..\\bin" })]) {
      expect(spec.files[0].source).toContain("{var:OwnSourcePath}");
      expect(report.notices).toEqual([expect.stringContaining("OwnSourcePath")]);
    }
  });

  test("a SourceDir that a switch decided is named", () => {
    const { report } = importedExactly(`${SETUP}#ifdef Pro\nSourceDir=pro\n#endif`);
    expect(report.notices).toEqual([expect.stringContaining("SourceDir no longer")]);
  });

  test("language files keep their includes and defines", () => {
    const files = {
      "installer/full.isl": '#preproc ispp\n#include SourcePath + "names.iss"\n[CustomMessages]\nA={#Name} {#Given}',
      "installer/names.iss": '#define Name "Demo"',
      "installer/plain.isl": '#include "part.isl"',
      "installer/part.isl": "[CustomMessages]\nB=b",
    };
    const script = `${SETUP}[Languages]\nName: en; MessagesFile: "compiler:Default.isl,full.isl,plain.isl"`;
    expect(importedExactly(script, files, { Given: "x" }).report.notices).toEqual([
      expect.stringContaining("full.isl"),
    ]);
  });

  test("litter that the script would have packed is named", () => {
    const { report } = imported(`${SETUP}[Files]\nSource: ..\\bin\\*; DestDir: {app}`, {
      ...FILES,
      "bin/Thumbs.db": "x",
    });
    expect(report.isExact).toBe(false);
    expect(report.notices.join()).toContain("bin/Thumbs.db");
  });
});

test.each([
  [`${SETUP}[Files\n`, 5, "section tag"],
  [`${SETUP}AppContact`, 5, "Name=Value"],
  [`${SETUP}[Files]\nSource: "a.txt; DestDir: {app}`, 6, "quot"],
  [`${SETUP}#if 1\n`, 5, "#endif"],
  [`${SETUP}#define A (1 +\n`, 5, "xpect"],
  [`#include "absent.iss"\n${SETUP}\n[Run]\nno parameter`, 8, "Name: value"],
  ["Dear reader,\n", 1, "section"],
  ["", 1, "no section"],
])("refuses malformed text with its line and cause: %#", (script, line, cause) => {
  const { ok, problems, sources } = tryImport(script);
  expect(ok).toBe(false);
  expect(locate(problems, sources)[0]).toMatchObject({ line, message: expect.stringContaining(cause) });
});

test("a mistake in a line or in code comes along, to be fixed in the project", () => {
  const project = imported(
    `${SETUP}[Dirs]\nName: {app}\\a\nName: {app}\\b; Flags: wrong\n[Code]\nprocedure A; begin B; end;`,
  );
  expect(project.report.entries).toEqual({ total: 2, items: 1 });
  expect(project.report.notices).toEqual([expect.stringContaining("line 7"), expect.stringContaining("line 9")]);
  expect(built(project).errors).toHaveLength(2);
});
