import { expect, test } from "vitest";
import { applyEdits, checkSpec } from ".";
import { listingOf, specWith } from "./testing";

const payload = listingOf("tool.exe", "docs/read me.txt", "docs/{x}.txt", "plugins/");
const check = (spec, files = payload) => checkSpec(spec, { payload: files, assets: ["icon.ico"] });

test("a proposed project has no problems", () => {
  expect(check(specWith({ product: { icon: "icon.ico" }, registry: [{}], run: [{}] }))).toEqual([]);
});

test.each([
  ["missing-name", "name", { product: { name: " " } }],
  ["missing-version", "version", { product: { version: "" } }],
  ["inexact-file-version", "version", { product: { version: "20261221" } }],
  ["invalid-website", "website", { product: { website: "example.com" } }],
  ["missing-icon", "icon", { product: { icon: "gone.ico" } }],
  ["missing-app-id", "appId", { product: { appId: "" } }],
  ["invalid-app-id", "appId", { product: { appId: "a\\b" } }],
  ["control-character", "publisher", { product: { publisher: "a\n[Run]" } }],
  ["missing-main-program", "mainProgram", { product: { mainProgram: "gone.exe" }, shortcuts: [] }],
  ["main-program-left-out", "mainProgram", { files: [{ excludes: "*.EXE" }], shortcuts: [] }],
  ["main-program-left-out", "mainProgram", { files: [{ source: "docs" }], shortcuts: [] }],
  ["invalid-path", "folder", { install: { folder: "Tool" } }],
  ["invalid-path", "folder", { install: { folder: "{autopf}\\a?b" } }],
  ["invalid-path", "folder", { install: { folder: "{autopf}\\..\\x" } }],
  ["invalid-path", "folder", { install: { folder: "{autopf}\\{win}" } }],
  ["circular-folder", "folder", { install: { folder: "{app}\\x" } }],
  ["shared-folder", "folder", { install: { folder: "{autopf}\\" } }],
  ["shared-folder", "folder", { install: { folder: "C:\\" } }],
  ["folder-needs-admin", "folder", { install: { scope: "user", folder: "C:\\Program Files\\Tool" } }],
  ["per-user-folder", "folder", { install: { folder: "{localappdata}\\Tool" } }],
  ["invalid-file-name", "fileName", { install: { fileName: "a/b" } }],
  ["doubled-extension", "fileName", { install: { fileName: "setup.exe" } }],
  ["missing-source", "source", { files: [{}, { source: "gone" }] }],
  ["everything-excluded", "excludes", { files: [{}, { source: "docs", excludes: "*.txt" }] }],
  ["path-too-long", "destination", { files: [{ destination: `{app}\\${"x".repeat(230)}` }] }],
  ["invalid-shortcut-name", "name", { shortcuts: [{ name: "Read/Write" }] }],
  ["duplicate-shortcut", "name", { shortcuts: [{}, { name: "TOOL" }] }],
  ["missing-target", "target", { product: { mainProgram: "" } }],
  ["target-not-installed", "target", { run: [{ target: "{app}\\gone.exe" }] }],
  ["unknown-constant", "arguments", { run: [{ arguments: "{nonsense}" }] }],
  ["root-in-key", "key", { registry: [{ key: "Computer\\HKEY_LOCAL_MACHINE\\Software\\Acme" }] }],
  ["invalid-key", "key", { registry: [{ key: "Software\\\\Acme\\" }] }],
  ["invalid-key", "key", { registry: [{ key: "Acme" }] }],
  ["root-needs-admin", "root", { install: { scope: "ask" }, registry: [{ root: "HKLM" }] }],
  ["per-user-root", "root", { registry: [{ root: "HKCU" }] }],
  ["invalid-registry-data", "data", { registry: [{ type: "dword", data: "4294967296" }] }],
  ["invalid-registry-data", "data", { registry: [{ type: "binary", data: "0g" }] }],
  ["invalid-registry-data", "data", { registry: [{ type: "multisz", data: "a\n\nb" }] }],
  ["removes-shared-key", "onUninstall", { registry: [{ key: "Software\\Microsoft", onUninstall: "removeKey" }] }],
  ["removes-foreign-key", "onUninstall", { registry: [{ key: "Software\\Classes\\.txt", onUninstall: "removeKey" }] }],
  ["replaces-path", "name", { install: { scope: "user" }, registry: [{ key: "Environment", name: "PATH" }] }],
])("%s is reported at %s, and its fix mends it", (code, name, changes) => {
  const spec = specWith(changes);
  const problems = check(spec);
  expect(problems).toMatchObject([{ code, field: { name } }]);
  const [{ fix }] = problems;
  if (fix) expect(check(applyEdits(spec, fix.edits))).toEqual([]);
});

test.each([
  "{app}\\DOCS\\Read Me.txt",
  "{app}\\docs\\{{x}.txt",
  "{app}\\plugins",
  "{win}\\notepad.exe",
  "https://example.com/",
])("%s is a sound target", (target) => {
  expect(check(specWith({ shortcuts: [{ target }] }))).toEqual([]);
});

test("a project without files is told so once", () => {
  const problems = check(specWith({ product: { mainProgram: "" } }), listingOf());
  expect(problems.map(({ code }) => code)).toEqual(["no-files"]);
});

test("errors come before warnings", () => {
  const problems = check(specWith({ product: { website: "x" }, registry: [{ key: "Acme" }] }));
  expect(problems.map(({ severity }) => severity)).toEqual(["error", "warning"]);
});
