import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { locate } from "./diagnostics/locate";
import { compileText, modelOf, problemsOf, SETUP } from "./testing/compile-text";

describe("problems", () => {
  test.each([
    ["AppPublsher=x", "unknown-directive: AppPublsher => AppPublisher"],
    ["appname=Again", "duplicate-directive: appname"],
    ["WizardStyle=modren", "invalid-value: modren => modern"],
    ["VersionInfoVersion=v5.0", "invalid-value: v5.0"],
    ["MinVersion=5.1", "invalid-value: 5.1 => 6.1sp1"],
    ["TouchDate=2023-02-29", "invalid-value: 2023-02-29"],
    ["OutputBaseFilename=..\\x", "invalid-value: ..\\x"],
    ["ArchitecturesAllowed=x64compatibel", "unknown-architecture: x64compatibel => x64compatible"],
    ["ArchitecturesAllowed=(arm64 or )", "invalid-expression: )"],
    [
      "AppId={6F9619FF-8B86-D011-B42D-00C04FC964FF}",
      "unknown-constant: {6F9619FF-8B86-D011-B42D-00C04FC964FF} => {{6F9619FF-8B86-D011-B42D-00C04FC964FF}",
    ],
    ["AppId={param:id}", "conflicting-directives: {param:id}"],
    ["AppComments=a {ap} b", "unknown-constant: {ap} => {app}"],
    ["AppComments={pf}", "renamed-constant: {pf} => {commonpf}"],
    ["AppComments={app", "unclosed-constant: {app"],
    ["AppComments={break}", "misplaced-constant: {break}"],
    ["AppComments={reg:HKLM\\Key}", "invalid-constant: {reg:HKLM\\Key}"],
    ["AppComments={cm:LaunchProgram,100%}", "invalid-constant: {cm:LaunchProgram,100%}"],
    ["AppComments={cm:LaunchProgram,{tmpp}}", "unknown-constant: {tmpp} => {tmp}"],
    ["AppComments={cm:LaunchProgrm}", "unknown-custom-message: LaunchProgrm => LaunchProgram"],
    ["SetupIconFile=a.txt", "invalid-icon: a.txt"],
    ["LicenseFile=..\\secret", "unreadable-file: ..\\secret"],
    ["LicenseFile=compiler:..\\package.json", "unreadable-file: compiler:..\\package.json"],
    ["SignTool=mine $f", "cannot-sign: mine $f"],
    ["SignedUninstaller=yes", "cannot-sign: yes"],
    ["UsePreviousLanguage=yes\nAppId={param:id}", "conflicting-directives: yes => no"],
    ["WizardImageFile=a.txt", "unusable-image: a.txt"],
    ["[Files]\nSource: {src}\\a; DestDir: {app}", "source-needs-external: {src}\\a => ; Flags: external"],
    ["[Files]\nSource: {src}\\a; Flags: touch; DestDir: {app}", "source-needs-external: {src}\\a =>  external"],
    ["[File]\nx", "unknown-section: File => Files"],
    ["[Dirs]\nName: x; Flags: deleteafterinstal", "unknown-flag: deleteafterinstal => deleteafterinstall"],
    ["[Dirs]\nName: x; Atribs: hidden", "unknown-parameter: Atribs => Attribs"],
    ["[Dirs]\nName: x; name: y", "duplicate-parameter: name"],
    ["[Dirs]\nAttribs: hidden", "missing-parameter: Attribs: hidden"],
    ['[Dirs]\nName: "x', 'unclosed-quote: "x'],
    ['[Dirs]\nName: "x" Flags: y', "misplaced-quote: Flags: y"],
    ["[Dirs]\nName: x; Permissions: user-modify", "invalid-value: user-modify => users-modify"],
    ["[Tasks]\nName: desk; Description: d\n[Dirs]\nName: x; Tasks: desk and dask", "unknown-task: dask => desk"],
    ["[Components]\nName: a/b; Description: d", "missing-parent: a/b"],
    ["[Components]\nName: a; Description: d; Types: ful", "unknown-type: ful => full"],
    ["[Run]\nFilename: x; Flags: nowait waituntilidle", "conflicting-flags: waituntilidle"],
    ["[Run]\nFilename: x; Verb: open", "missing-flag: open"],
    ["[UninstallRun]\nFilename: x; RunOnceId: a; Flags: postinstall", "unknown-flag: postinstall"],
    ["[Icons]\nName: Demo; Filename: x", "invalid-value: Demo"],
    ["[Registry]\nRoot: HKLM; Subkey: a; ValueType: dword; ValueData: 4294967296", "number-too-large: 4294967296"],
    ["[Registry]\nRoot: HKLM; Subkey: a; ValueType: binary; ValueData: 0 1", "invalid-value: 0 1"],
    ["[Files]\nSource: b.txt; DestDir: {app}", "missing-source: b.txt"],
    ["[Files]\nSource: *; DestDir: {app}; DestName: x", "conflicting-parameters: x"],
    ["[Files]\nSource: *; DestDir: {app}; Flags: createallsubdirs", "missing-flag: createallsubdirs"],
    ["[Files]\nSource: a.txt; DestDir: {tmp}; Flags: sharedfile", "conflicting-flags: sharedfile"],
    ["[Files]\nSource: a.txt; DestDir: {sys}; DestName: Kernel32.dll", "unsafe-system-file: a.txt"],
    ["[Files]\nSource: C:\\a.txt; DestDir: {app}", "unreadable-file: C:\\a.txt"],
  ])("%j", (text, expected) => {
    expect(problemsOf(text, { "a.txt": "a" })).toEqual([expected]);
  });

  test.each([
    ["WizardStyle=modern dynamic", "6.6.0"],
    ["WizardBackColor=red", "6.7.0"],
    ["Encryption=full", "6.5.0"],
    ["UsePreviousAppDir=not IsPortable", "6.7.0"],
    ["WizardImageFile=a.png", "6.5.2"],
    ["[ISSigKeys]", "6.5.0"],
    ["[Files]\nSource: a; DestDir: x; Flags: external download", "6.5.0"],
    ["[Run]\nFilename: a; OnLog: Show", "7.0"],
    ["[Languages]\nName: th; MessagesFile: compiler:Languages\\Thai.isl", "6.7.1"],
  ])("%j is named as a feature of %s", (text, version) => {
    const { diagnostics } = compileText(SETUP + text, { "a.png": Uint8Array.of(0x89, 0x50, 0x4e, 0x47) });
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining(`needs Inno Setup ${version} or later`) }]);
  });

  test("come all at once, placed in the author's own lines through spanning and inline text", () => {
    const script = `${SETUP}Nope=1\r\n[Dirs]\r\nName: "{#'a long text'}{wim}"; \\\r\n    Flags: bad`;
    const { model, diagnostics, sources } = compileText(script);
    expect(model).toBeUndefined();
    expect(locate(diagnostics, sources).map(({ line, column, code }) => [line, column, code])).toEqual([
      [6, 1, "unknown-directive"],
      [8, 24, "unknown-constant"],
      [9, 12, "unknown-flag"],
    ]);
  });

  test("name what an empty script lacks", () => {
    expect(compileText("").diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining("AppName"),
      expect.stringContaining("AppVersion"),
      expect.stringContaining("DefaultDirName"),
    ]);
  });

  test("deep nesting meets a limit", () => {
    expect(problemsOf(`ArchitecturesAllowed=${"(".repeat(50_000)}`)).toEqual(["invalid-expression: ("]);
    const nested = `AppComments=${"{drive:".repeat(300)}${"}".repeat(300)}`;
    expect(problemsOf(nested)).toEqual([expect.stringMatching(/^nested-too-deeply/)]);
  });
});

describe("text", () => {
  test("any text survives quoting as registry data", () => {
    const piece = fc.oneof(
      fc.constantFrom(..."\"{}#;: %\\'", "{#", "{app}"),
      fc.string({ unit: "grapheme", maxLength: 2 }),
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const escaped = pieces.join("").replaceAll("{", "{{");
        const quoted = escaped.replaceAll('"', '""').replaceAll("{#", "{{#'#'}");
        const { tables } = modelOf(`[Registry]\nRoot: HKLM; Subkey: a; ValueType: string; ValueData: "${quoted}"`);
        expect(tables.registry[0].valueData).toBe(escaped);
      }),
      { seed: 2, numRuns: 100 },
    );
  });

  test("every encoding of a script gives the same model", () => {
    const script = `${SETUP}AppPublisher=Zoë €`;
    const legacy = Uint8Array.from([...Buffer.from(script.slice(0, -1), "latin1"), 0x80]);
    const forms = [
      script,
      `\ufeff${script}`,
      script.replaceAll("\n", "\r"),
      Buffer.from(`\ufeff${script}`, "utf16le"),
      legacy,
    ];
    for (const form of forms) expect(compileText(form).model.header.AppPublisher).toBe("Zoë €");
    expect(compileText(legacy).diagnostics).toMatchObject([{ code: "legacy-encoding", severity: "warning" }]);
    expect(compileText(legacy, {}, "cp1251").model.header.AppPublisher).toBe("Zoл Ђ");
  });
});

describe("the model", () => {
  test("has the defaults that depend on other directives", () => {
    const { header, versionInfo } = modelOf("WizardStyle=modern\nAppPublisher={{A}\nVersionInfoVersion=1.2.3");
    expect(header).toMatchObject({ AppId: "Demo", WizardSizePercent: { x: 120, y: 120 }, compression: "none" });
    expect(header.options).toContain("WizardResizable");
    expect(versionInfo).toMatchObject({
      productVersion: { high: 0x10002, low: 0x30000 },
      strings: { CompanyName: "{A}", FileDescription: "Demo Setup", FileVersion: "1.2.3", ProductVersion: "1" },
    });
  });

  test("gives components the three default types, and marks those in use", () => {
    const { tables } = modelOf(
      "[Components]\nName: A; Description: a\nName: A/b; Description: b\n[Dirs]\nName: x; Components: a/B",
    );
    expect(tables.types.map(({ name }) => name)).toEqual(["full", "compact", "custom"]);
    expect(tables.components).toMatchObject([
      { name: "a", level: 0, used: false },
      { name: "a\\b", level: 1, used: true },
    ]);
    expect(tables.dirs[0].components).toBe("a\\B");
  });
});
