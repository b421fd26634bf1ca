import { expect, test } from "vitest";
import { checkSpec, emitScript } from "../..";
import { configure } from "../../configurations/configure";
import { installedFiles } from "../../installed-files";
import { listingOf, specWith } from "../../testing";
import { argumentsCode } from "../arguments-code";
import { nameInAddress } from "./download-fields";

const payload = listingOf("tool.exe", "redist/a.exe", "redist/b.cab", "docs/x.msi", "docs/y.txt");
const problemsOf = (changes) =>
  checkSpec(specWith(changes), { payload, assets: [] }).map(({ code, field }) => `${field.name} ${code}`);
const scriptOf = (changes) => emitScript(specWith(changes), payload).text;
const installedBy = (changes) => installedFiles({ spec: configure(specWith(changes)), payload, assets: [] }).sort();

test.each([
  ["x86", { type: "visualCpp" }, "https://aka.ms/vs/17/release/vc_redist.x86.exe", "HasVisualCpp('x86', '14.44')"],
  ["arm64", { type: "visualCpp", minimum: "14.50" }, "https://aka.ms/vc14/vc_redist.arm64.exe", "('arm64', '14.50')"],
  ["x64", { type: "visualCpp", architecture: "x86" }, "vc_redist.x86.exe", "HasVisualCpp('x86'"],
  [
    "x64",
    { type: "netDesktop", minimum: "8.0" },
    "/8.0.26/windowsdesktop-runtime-8.0.26-win-x64.exe",
    "'8.0', '8.0.0')",
  ],
  ["x64", { type: "netDesktop", minimum: "8.0.30" }, "-8.0.30-win-x64.exe", "'8.0', '8.0.30')"],
  ["x86", { type: "netDesktop", minimum: "11.0" }, "-11.0.0-win-x86.exe", "'11.0', '11.0.0')"],
  ["x86", { type: "netFramework", minimum: "4.7.2" }, "LinkId=2085155", "HasNetFramework(461808)"],
  ["x86", { type: "netFramework", minimum: "4.8.1" }, "LinkId=2203304", "HasNetFramework(533320)"],
  ["x64", { type: "webView" }, "LinkId=2124703", "SsPrerequisite_Confirm('Microsoft Edge WebView2 Runtime'"],
])("for %s, %j is ready as it is, and fetches %s", (architecture, recipe, address, detection) => {
  const changes = { product: { architecture }, recipes: [recipe] };
  expect(problemsOf(changes)).toEqual([]);
  expect(scriptOf(changes)).toContain(`${address}'`);
  expect(scriptOf(changes)).toContain(detection);
});

const bundled = { type: "visualCpp", origin: "bundled", bundledFile: "redist/a.exe" };

test("file rules leave out what a recipe bundles, for as long as it does", () => {
  const names = (recipe) => installedBy({ recipes: [recipe] }).filter((path) => path.includes("redist"));
  expect(names(bundled)).toEqual(["{app}\\redist\\b.cab"]);
  expect(names({ ...bundled, withFolder: true })).toEqual([]);
  expect(names({ ...bundled, origin: "download" })).toHaveLength(2);
  expect(scriptOf({ recipes: [bundled] })).not.toContain("aka.ms");
});

test("another configuration neither packs nor installs a bundled file", () => {
  const changes = {
    configurations: [
      { id: "web", name: "Web" },
      { id: "full", name: "Full" },
    ],
    recipes: [{ ...bundled, condition: { type: "configuration", configuration: "full" } }],
  };
  expect(installedBy(changes)).not.toContain("{app}\\redist\\a.exe");
  expect(scriptOf(changes)).not.toContain("dontcopy");
});

test("a rule that names a bundled file gets a warning", () => {
  const files = [{}, { source: "redist/a.exe" }];
  expect(problemsOf({ files, recipes: [bundled] })).toEqual(["bundledFile bundled-and-installed"]);
});

const general = { type: "prerequisite", name: "A", detectPath: "{sys}\\a.dll", address: "https://example.com/a.exe" };
const file = { type: "downloadFile", address: "https://example.com/a.txt" };

test.each([
  [{ type: "prerequisite" }, ["name missing-name", "detectPath invalid-path", "address invalid-address"]],
  [{ ...general, detect: "registry", key: "HKLM\\Software\\A" }, ["key invalid-key"]],
  [{ ...general, detect: "msi", productCode: "{12}" }, ["productCode invalid-guid"]],
  [{ ...general, minimum: "new" }, ["minimum invalid-version"]],
  [{ ...general, successCodes: "0 ok", restartCodes: "0x80070BC2, -1" }, ["successCodes invalid-exit-code"]],
  [{ ...general, address: "https://example.com/a.zip" }, ["fileName not-a-program"]],
  [{ ...general, origin: "path", path: "{src}\\{param:Program}" }, ["path not-a-program"]],
  [{ ...general, origin: "path", path: "{app}\\a.exe" }, ["path not-installed-yet"]],
  [{ ...bundled, bundledFile: "redist" }, ["bundledFile missing-source"]],
  [{ ...bundled, bundledFile: "tool.exe", withFolder: true }, ["withFolder bundles-everything"]],
  [{ type: "visualCpp", minimum: "2022" }, ["minimum invalid-version"]],
  [{ type: "netDesktop", minimum: "8" }, ["minimum invalid-version"]],
  [{ ...file, sha256: "abc" }, ["sha256 invalid-hash"]],
  [{ ...file, address: "http://example.com/a.txt" }, ["address unprotected-download"]],
  [{ ...file, address: "https://example.com" }, ["fileName missing-file-name"]],
  [{ ...file, address: "https://example.com/..%5Ca" }, ["fileName invalid-file-name"]],
  [{ ...file, address: "https://example.com/a?key={var:Key}" }, ["address secret-in-log"]],
  [{ ...file, address: "https://me:{var:Key}@example.com/a" }, []],
  [
    { type: "unpackArchive", bundledFile: "docs/y.txt", subfolder: "../a" },
    ["bundledFile not-an-archive", "subfolder invalid-file-name"],
  ],
])("%j has the problems %j", (recipe, expected) => {
  const variables = [{ name: "Key", secret: true }];
  expect(problemsOf({ variables, recipes: [recipe] }).sort()).toEqual(expected.toSorted());
});

test.each([
  ["https://example.com/a%20b.exe?x=/y#z", "a b.exe"],
  ["https://example.com/{var:Version}/100%.exe", "100%.exe"],
  ["https://example.com/a-{var:Version}.exe", ""],
])("%s names the file %j", (address, name) => {
  expect(nameInAddress(address)).toBe(name);
});

test("values are quoted for whatever reads them", () => {
  const run = (path) =>
    scriptOf({ recipes: [{ type: "runProgram", origin: "path", path, arguments: "/x {param:A}" }] });
  expect(run("{src}\\a.exe")).toContain("'/x ' + SsCommand_Quote(");
  expect(run("{src}\\a.MSI")).toContain("'/x ' + SsMsi_Quote(");
  for (const name of ["a.bat", "a.cmd", "CMD.exe"]) expect(run(`{src}\\${name}`)).toContain("'/x ' + SsBatch_Quote(");
  expect(argumentsCode('a\\"b {var:A}"', "batch").text).toBe("'a\\' + SsBatch_Enclose('b ' + SsVar_Get('A'))");
});
