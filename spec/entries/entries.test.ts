import { expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { applyEdits, checkSpec, emitScript, encodeScript } from "..";
import { listingOf, specWith } from "../testing";

const payload = listingOf("tool.exe", "guide.pdf");
const check = (spec) => checkSpec(spec, { payload, assets: [] });
const variables = [{ name: "Data", value: "C:\\Data" }];

/** The lines of one section, from a script that checks and compiles without a word. */
function sectionOf(name, changes) {
  const spec = specWith({ variables, ...changes });
  const script = emitScript(spec, payload);
  expect(check(spec)).toEqual([]);
  expect(compileText(encodeScript(script), { "files/tool.exe": "x", "files/guide.pdf": "x" }).diagnostics).toEqual([]);
  return script.text.split(`[${name}]\r\n`)[1].split("\r\n\r\n")[0].trim().split("\r\n");
}

test.each([
  "C:\\",
  "D:\\*",
  "{sd}\\*.*",
  "{sd}\\Windows",
  "c:\\program files (x86)\\*",
  "C:\\Users\\name\\Documents",
  "{win}",
  "{sys}\\*.dll",
  "{autodesktop}\\*.lnk",
  "{autoappdata}\\",
  "{localappdata}\\Programs",
  "\\\\server\\share",
])("deleting %s is refused", (path) => {
  expect(check(specWith({ deletions: [{ path, what: "all" }] }))).toMatchObject([
    { severity: "error", code: "deletes-shared-folder" },
  ]);
});

test.each([
  ["missing-path", { deletions: [{}] }],
  ["invalid-path", { deletions: [{ path: "{app}\\..\\Other" }] }],
  ["invalid-path", { deletions: [{ path: "{app}\\*\\old" }] }],
  ["invalid-path", { deletions: [{ path: "*" }] }],
  ["deletes-everything", { deletions: [{ path: "{app}\\*", what: "all" }] }],
  ["missing-ini-key", { ini: [{}] }],
  ["invalid-ini-name", { ini: [{ key: "a=b" }] }],
  ["invalid-ini-name", { ini: [{ key: "a", section: "[Main]" }] }],
  ["invalid-path", { ini: [{ key: "a", file: "tool.ini" }] }],
  ["lossy-ini-text", { ini: [{ key: "a" }, { key: "b", value: "工具" }] }],
  ["trimmed-ini-value", { ini: [{ key: "a", value: '"x"' }] }],
  ["duplicate-ini-value", { ini: [{ key: "a" }, { key: "A", section: "settings" }] }],
  ["needs-shell", { run: [{ target: "{app}\\guide.pdf", start: "direct" }] }],
  ["duplicate-step-label", { run: [{ offer: "locked" }, {}] }],
  ["invalid-model-id", { shortcuts: [{ appUserModelId: "Acme Tool" }] }],
  ["invalid-path", { shortcuts: [{ subfolder: "a?b" }] }],
])("%s is reported for %j, and its fix mends it", (code, changes) => {
  const spec = specWith(changes);
  const problems = check(spec);
  expect(problems).toMatchObject([{ code }]);
  if (problems[0].fix) expect(check(applyEdits(spec, problems[0].fix.edits))).toEqual([]);
});

test("only deletions that need it go through code", () => {
  const deletions = [
    { path: "{autodesktop}\\Old.lnk" },
    { path: "{app}\\cache\\", what: "all" },
    { path: "{app}\\*.log" },
    { path: "{var:Data}\\cache", what: "all", keep: "*.ini" },
    { path: "{userappdata}\\{sysuserinfoorg}", what: "all" },
  ];
  expect(sectionOf("InstallDelete", { deletions })).toEqual([
    'Type: files; Name: "{autodesktop}\\Old.lnk"',
    'Type: filesandordirs; Name: "{app}\\cache"',
    'Type: files; Name: "{code:SsDelete_Path|3}"',
    'Type: dirifempty; Name: "{code:SsDelete_Path|4}"; BeforeInstall: SsDelete_Run(4)',
    'Type: filesandordirs; Name: "{code:SsDelete_Path|5}"',
  ]);
});

test("each moment of a step has its usual flags", () => {
  const run = [
    { moment: "install", status: "Setting up", window: "hidden", account: "original" },
    { moment: "install", target: "{app}\\guide.pdf", silent: "skip" },
    { moment: "install", wait: "no" },
    { offer: "none", target: "https://example.com/" },
    { id: "stop", moment: "uninstall", arguments: "--stop", silent: "skip", account: "original" },
  ];
  expect(sectionOf("Run", { run })).toEqual([
    'Filename: "{app}\\tool.exe"; StatusMsg: "Setting up"; Flags: runhidden runasoriginaluser',
    'Filename: "{app}\\guide.pdf"; Flags: shellexec waituntilterminated skipifsilent',
    'Filename: "{app}\\tool.exe"; Flags: nowait',
    'Filename: "https://example.com/"; Description: "(no check box)"; Flags: postinstall shellexec skipifsilent',
  ]);
  expect(sectionOf("UninstallRun", { run })).toEqual([
    'Filename: "{app}\\tool.exe"; Parameters: "--stop"; RunOnceId: "stop"',
  ]);
});

test("Start menu shortcuts follow the page on which people choose a folder", () => {
  const shortcuts = [{ subfolder: "More", target: "{uninstallexe}", window: "minimized", appUserModelId: "Acme.Tool" }];
  const rest = 'More\\Uninstall Tool"; Filename: "{uninstallexe}"; AppUserModelID: "Acme.Tool"; Flags: runminimized';
  expect(sectionOf("Icons", { shortcuts })).toEqual([`Name: "{autoprograms}\\${rest}`]);
  const standardPages = [{ id: "startMenu", shown: true }];
  expect(sectionOf("Icons", { shortcuts, standardPages })).toEqual([`Name: "{group}\\${rest}`]);
});

test("an INI file has one encoding, whichever of its values asks for it", () => {
  const ini = [
    { key: "a", onUninstall: "keep" },
    { key: "b", value: "é", encoding: "utf16", onUninstall: "keep" },
  ];
  expect(sectionOf("INI", { ini })).toEqual([
    expect.stringContaining('Key: "a"; String: "{code:SsIni_Empty}"; BeforeInstall: SsIni_Before(1)'),
    expect.stringContaining('Key: "b"; String: "é"; BeforeInstall: SsIni_Before(1)'),
  ]);
});
