import { describe, expect, test } from "vitest";
import { mapScript, roundTrip } from "./testing";

const OPTIONS = {
  Languages: ["Name: en; MessagesFile: compiler:Default.isl", "Name: de; MessagesFile: compiler:Languages\\German.isl"],
  Types: ["Name: full; Description: Full", "Name: Own-Choice; Description: Custom; Flags: iscustom"],
  Components: ["Name: main; Description: Main; Types: full", "Name: docs; Description: Docs"],
  Tasks: ["Name: icon; Description: Icon"],
};

const further = (name, value) => ({ moreParameters: [{ name, value }] });
const spelled = (name, written) => ({ spellings: [{ name, written }] });
const KEY = "Root: HKLM; Subkey: Software\\Acme\\Demo";

// Unless a row says otherwise, real fields must hold all of its line.
// biome-ignore format: a table
const LINES = {
  Languages: ["languages", [
    ["Name: own; MessagesFile: compiler:Default.isl,Own.isl",
      { name: "own", messagesFile: "compiler:Default.isl,Own.isl" }],
    ["Name: at; MessagesFile: compiler:Languages\\German.isl; LicenseFile: licence.txt",
      { name: "at", license: "licence.txt" }],
  ]],
  Types: ["setupTypes", [
    ["Name: Small; Description: R&D", { name: "small", label: "R&D", custom: false }],
    ["Name: x; Description: X; Check: Wanted", further("Check", "Wanted")],
  ]],
  Components: ["components", [
    ["Name: core; Description: Core; Types: full; Flags: fixed", { fixed: true, types: [expect.any(String)] }],
    ["Name: docs/1st; Description: First; Flags: dontinheritcheck", { name: "1st", followsParent: false }],
    ["Name: x; Description: X; Check: IsWin64; ExtraDiskSpaceRequired: 2048",
      { condition: { type: "architecture" }, extraSpace: 2 }],
    ["Name: x; Description: X; ExtraDiskSpaceRequired: 1000", further("ExtraDiskSpaceRequired", "1000")],
    ["Name: x; Description: X; Types: own-choice full", spelled("Types", "own-choice full")],
  ]],
  Tasks: ["tasks", [
    ["Name: a; Description: &Add {cm:CreateDesktopIcon}; GroupDescription: More:; Flags: unchecked",
      { heading: "More:", ticked: false }],
    ["Name: icon\\all; Description: All; GroupDescription: G; Components: main; Flags: exclusive",
      { exclusive: true, component: expect.stringMatching(/./) }],
    ["Name: icon; Description: Again; MinVersion: 10.0", { name: "icon", ...further("MinVersion", "10.0") }],
  ]],
  Dirs: ["folders", [
    ["Name: {commonappdata}; Permissions: users-modify; Attribs: hidden; Flags: uninsneveruninstall",
      { onUninstall: "keep", hidden: true, permissions: [{ group: "users" }] }],
    ["Name: {app}\\x; Attribs: system notcontentindexed; Flags: setntfscompression",
      { system: true, moreFlags: "setntfscompression", ...further("Attribs", "notcontentindexed") }],
  ]],
  Files: ["files", [
    ["Source: {var:Exe}; DestDir: {app}; Flags: ignoreversion", { source: "{var:Exe}", overwrite: "always" }],
    ["Source: bin\\*.dll; DestDir: {app}", { source: "bin", pattern: "*.dll", depth: "none", overwrite: "version" }],
    ["Source: bin\\c.dll; DestDir: {app}; Flags: recursesubdirs", { pattern: "c.dll", depth: "filled" }],
    ["Source: bin\\*; DestDir: {app}; Excludes: *.txt, \\sub; Flags: createallsubdirs recursesubdirs",
      { depth: "all", excludes: "*.txt, \\sub" }],
    ["Source: bin\\a.dll; Flags: dontcopy", { onDemand: true, destination: "{tmp}" }],
    ["Source: bin\\a.dll; DestDir: {sys}; DestName: b{{.dll; Attribs: readonly; Flags: restartreplace regserver 32bit",
      { newName: "b{.dll", replaceAtRestart: true, register: "server", moreFlags: "32bit" }],
    ["Source: font.ttf; DestDir: {autofonts}", { fontName: "" }],
    ["Source: font.ttf; DestDir: {autofonts}; FontInstall: Oz", { fontName: "Oz" }],
    ["Source: {src}\\*.lic; DestDir: {app}; Flags: external skipifsourcedoesntexist",
      { origin: "beside", besidePath: "*.lic", ifMissing: "skip" }],
    ["Source: {code:Where|a\\b}; DestDir: {app}; Flags: external",
      { besideFolder: "", besidePath: "{code:Where|a\\b}" }],
    ["Source: gone.dll; DestDir: {app}; Flags: skipifsourcedoesntexist",
      { source: "gone.dll", moreFlags: "skipifsourcedoesntexist" }],
    ["Source: app.exe; DestDir: {app}; BeforeInstall: Prepare; AfterInstall: Note('a')",
      { beforeInstall: "Prepare", afterInstall: "Note('a')" }],
  ]],
  Icons: ["shortcuts", [
    ["Name: {group}\\Tools\\Demo; Filename: {app}\\{var:Exe}",
      { location: "startMenu", audience: "group", subfolder: "Tools", target: "{app}\\{var:Exe}" }],
    ["Name: {commondesktop}\\Demo; Filename: {app}\\x; Tasks: icon",
      { location: "desktop", audience: "common", condition: { type: "task" } }],
    ["Name: {autoprograms}\\{cm:UninstallProgram,a\\b}; Filename: {uninstallexe}",
      { audience: "auto", name: "{cm:UninstallProgram,a\\b}" }],
    ["Name: {app}\\x; Filename: y; HotKey: ctrl+k; Flags: runminimized",
      { location: "folder", window: "minimized", ...further("HotKey", "ctrl+k") }],
  ]],
  INI: ["ini", [
    ["Filename: a.ini; Section: S; Key: K; String: V; Flags: uninsdeleteentry",
      { value: "V", onUninstall: "removeValue" }],
    ['Filename: a.ini; Section: S; Key: K; String: ""', { value: "", removesOnly: false, onUninstall: "keep" }],
    ["Filename: a.ini; Section: S; Flags: uninsdeletesection", { removesOnly: true, onUninstall: "removeSection" }],
  ]],
  Registry: ["registry", [
    [`${KEY}; Flags: uninsdeletekeyifempty`, { type: "none", onUninstall: "removeValue" }],
    [`${KEY}; ValueType: dword; ValueName: N; ValueData: $1F; Flags: uninsdeletevalue`,
      { data: "$1F", onUninstall: "removeValue" }],
    [`${KEY}; ValueType: dword; ValueData: {code:Where}`, { data: "{code:Where}" }],
    [`${KEY}; ValueType: multisz; ValueData: a{break}b{break}`, { data: "a\nb\n" }],
    [`${KEY}; ValueType: none; ValueName: Old; Flags: deletevalue`, { action: "deleteValue", name: "Old" }],
    ["Root: hkcr64; Subkey: .txt; Flags: uninsdeletekey", { root: "HKCR", view: "64", onUninstall: "removeKey" }],
    ["Root: HKCU; Subkey: Environment; ValueType: expandsz; ValueName: Path; ValueData: \"{olddata};{app}\"",
      { data: "{olddata};{app}" }],
  ]],
  Run: ["run", [
    ["Filename: {app}\\app.exe; Description: {cm:LaunchProgram,Demo}; Flags: nowait postinstall skipifsilent",
      { moment: "finish", wait: "no", silent: "skip", start: "direct" }],
    ["Filename: https://example.com/; Flags: postinstall shellexec nowait unchecked",
      { label: "", start: "shell", ticked: false, silent: "run" }],
    ['Filename: cmd; Parameters: "/c ""a; b"""; StatusMsg: Busy; Flags: runhidden waituntilterminated',
      { moment: "install", arguments: '/c "a; b"', window: "hidden" }],
    ["Filename: x; Components: main or docs; Languages: de; Check: not Has('a', 2) and WizardSilent",
      { condition: { type: "all", of: [
        { type: "any" }, { type: "language" }, { of: [{ type: "function", not: true }, { type: "silent" }] },
      ] } }],
    ["Filename: x; Components: main Docs", { condition: { type: "any" }, ...spelled("Components", "main Docs") }],
    ["Filename: x; Check: FileExists(ExpandConstant('{app}'))",
      { condition: null, ...further("Check", "FileExists(ExpandConstant('{app}'))") }],
    ["Filename: x; Check: \"Has(';', 1)\"", { condition: { call: "Has(';', 1)" } }],
  ]],
  UninstallRun: ["run", [
    ["Filename: x; RunOnceId: Stop", { moment: "uninstall", runOnceId: "Stop" }],
    ["Filename: x", { runOnceId: "" }],
  ]],
  InstallDelete: ["deletions", [["Type: filesandordirs; Name: {app}\\*", { what: "all", moment: "install" }]]],
  UninstallDelete: ["deletions", [
    ["Type: DirIfEmpty; Name: {commonappdata}\\", { what: "emptyFolder", moment: "uninstall" }],
  ]],
};

describe.each(Object.keys(LINES))("[%s]", (section) => {
  const [list, rows] = LINES[section];
  test.each(rows)("%s", (line, fields) => {
    const spec = roundTrip({ ...OPTIONS, [section]: [...(OPTIONS[section] ?? []), line] });
    expect(spec[list].at(-1)).toMatchObject({ moreFlags: "", moreParameters: [], spellings: [], ...fields });
  });
});

test("lines keep their order and their twins, and take nothing from each other", () => {
  const value = `${KEY}; ValueType: string; ValueData: x`;
  const file = "Source: bin\\a.dll; DestDir: {sys}";
  roundTrip({
    Registry: [value, `${KEY}; Flags: deletekey`, value],
    Files: ["Source: bin\\*; DestDir: {app}; Flags: recursesubdirs", file, file],
  });
});

test("components without types get the engine's three", () => {
  const { components } = roundTrip({
    Components: ["Name: a; Description: A; Types: full compact custom; Flags: fixed", "Name: b; Description: B"],
  });
  expect(components).toMatchObject([{ ticked: true, ...further("Types", "compact custom") }, { ticked: false }]);
});

test.each([
  ["Files", "Source: app.exe; DestDir: {app}; Flags: download"],
  ["Files", "Source: app.exe; DestDir: {app}; DestDir: {sys}"],
  ["Icons", "Name: {app}\\x"],
  ["Registry", "Root: HKXX; Subkey: a"],
  ["Tasks", "Name: absent\\child; Description: X"],
])("[%s] %s stays script text", (section, line) => {
  expect(mapScript({ [section]: [line] }).refused).toEqual([line]);
});
