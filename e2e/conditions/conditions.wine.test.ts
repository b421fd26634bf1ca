import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { buildInstaller } from "@/server/build/build-installer";
import { createDiskHost } from "@/server/build/disk-host";
import { makeSample } from "@/server/sample";
import { emitScript } from "@/spec";
import { holds } from "@/spec/conditions/holds";
import { any, is, isNot } from "@/spec/conditions/testing";
import { typicalTrial } from "@/spec/example-path";
import { listingOf, specWith } from "@/spec/testing";
import type { Trial } from "@/spec/trial/trial";
import { writeFolder } from "../support/folders";
import { buildSpec } from "../support/spec-installer";
import { openWine } from "../support/wine";
import { CASES, RANDOM_CONDITIONS } from "./cases";

const wine = await openWine();
afterAll(() => wine.close());

const CODE = `
function IsLong(Text: String; Least: Integer): Boolean;
begin
  Result := Length(Text) > Least;
end;

// The engine never shows the licence when silent, so this logs what the script would answer.
procedure CurStepChanged(Step: TSetupStep);
begin
  if (Step = ssInstall) and not SsPage_IsSkipped(wpLicense) then Log('The licence is wanted.');
end;`;

const conditions = Object.entries({
  ...Object.fromEntries(Object.entries(CASES).map(([name, [condition]]) => [name, condition])),
  ...RANDOM_CONDITIONS,
});
const notPortable = isNot("switch", { name: "Portable" });
const keptOnceInstalled = {
  id: "kept",
  type: "tick",
  lock: true,
  condition: is("installedComponent", { component: "base" }),
};
const spec = specWith({
  install: {
    scope: "ask",
    folder: "{sd}\\Tool",
    listedIf: any(notPortable, is("function", { call: "IsLong('', 0)" })),
  },
  code: [{ text: CODE }],
  variables: [{ name: "Blank" }, { name: "Port", value: "80", switch: "Port" }],
  languages: ["english", "german"].map((name) => ({ id: name, name })),
  standardPages: [{ id: "license", document: "licence.txt", condition: notPortable }],
  setupTypes: [{ id: "custom", name: "custom", label: "Custom", custom: true }],
  components: [
    { id: "doc", name: "doc", label: "Doc" },
    { id: "docs", name: "docs", label: "Docs" },
    { id: "samples", name: "samples", label: "Samples", condition: isNot("installedComponent", { component: "docs" }) },
    { id: "base", name: "base", label: "Base", rules: [keptOnceInstalled] },
  ],
  tasks: [{ id: "extra", name: "extra", label: "Extra" }],
  shortcuts: [],
  files: [
    { id: "program", excludes: "portable.txt" },
    { id: "portable", source: "portable.txt", condition: is("switch", { name: "Portable" }) },
  ],
  registry: [{ key: "Software\\Classes\\.tool", data: "Tool.File", condition: notPortable }],
  ini: conditions.map(([key, condition]) => ({
    file: "{sd}\\answers.ini",
    section: "Held",
    key,
    value: "y",
    condition,
  })),
  requirements: [
    { condition: isNot("pendingRestart"), message: "Restart first." },
    { condition: is("registryKey", { key: "Software\\Other", view: "64" }), message: "Install Other's 100% first." },
    { condition: is("file", { path: "{sd}\\Hello.exe" }), message: "Hello is missing." },
    { condition: isNot("installedVersion", { operator: "above", version: "1.2" }), message: "A newer one is here." },
    { condition: isNot("file", { path: "{app}\\locked" }), message: "{app} is locked." },
  ],
});
const files = { "files/portable.txt": "portable", "assets/licence.txt": "Be kind." };
const setup = await buildSpec(wine.scratch, spec, files, ["unlisted-product", "missing-translations"]);

const UNINSTALL = "Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall";
const OWN_KEY = `${UNINSTALL}\\${spec.product.appId}_is1`;
const SYSTEM = "HKEY_LOCAL_MACHINE\\System\\CurrentControlSet";
const WINDOWS = "HKEY_LOCAL_MACHINE\\Software\\Microsoft\\Windows\\CurrentVersion";

async function importRegistry(...lines: string[]): Promise<void> {
  const file = path.join(wine.scratch, "changes.reg");
  fs.writeFileSync(file, `\uFEFF${["Windows Registry Editor Version 5.00", "", ...lines, ""].join("\r\n")}`, "utf16le");
  expect(await wine.run("reg", ["import", wine.windowsPath(file)])).toMatchObject({ exitCode: 0 });
}

/** What is on the PC, by the labels of a trial's questions. */
const facts: Record<string, string> = {
  "IsLong('it''s', 3) returns True": "yes",
  "Version of C:\\Hello.exe": "1.0.0.0",
  "Key HKLM64\\Software\\Other exists": "yes",
  "Value Text of HKLM64\\Software\\Other": "grün",
  "Value Dword of HKLM64\\Software\\Other": "4294967295",
  "Value Qword of HKLM64\\Software\\Other": "4294967296",
  "Value Bytes of HKLM64\\Software\\Other": "0AFF",
  "Value List of HKLM64\\Software\\Other": "a\nb",
};

/** Installs, and compares every answer with the expected one and with a trial's. */
async function installAndCompare(run: number, args: string[], differences: Partial<Trial>) {
  const answers = wine.hostPath("C:\\answers.ini");
  fs.rmSync(answers, { force: true });
  const result = await wine.install(setup, args, { env: { WINEDEBUG: "-all,trace+shell" } });
  expect(result.exitCode, result.log).toBe(0);
  const held = new Set(fs.readFileSync(answers, "latin1").match(/^\w+(?==y)/gm));

  const surprises = Object.entries(CASES).filter(([name, [, expected]]) => held.has(name) !== (expected[run] === "y"));
  expect(surprises.map(([name]) => name)).toEqual([]);
  const trial: Trial = {
    ...typicalTrial({ spec, payload: listingOf("tool.exe"), assets: [] }),
    windows: /Windows version: (\d+)\.(\d+)\.(\d+)/.exec(result.log).slice(1).map(Number),
    silent: true,
    setupType: "custom",
    ask: ({ label }) => facts[label] ?? "",
    ...differences,
  };
  expect(conditions.filter(([name, condition]) => holds(condition, trial) !== held.has(name))).toEqual([]);
  return { ...result, refreshedFileTypes: /SHChangeNotify \(0x08000000/.test(result.stderr) };
}

test("unmet requirements stop Setup with their messages, without a dialog or a change", async () => {
  await importRegistry(
    `[${SYSTEM}\\Control\\Session Manager]`,
    '"PendingFileRenameOperations"=hex(7):61,00,00,00,00,00,00,00',
    `[HKEY_LOCAL_MACHINE\\${OWN_KEY}]`,
    '"DisplayVersion"="1.10"',
  );
  const log = path.join(wine.scratch, "refused.log");
  const { exitCode } = await wine.run(setup, ["/VERYSILENT", "/ALLUSERS", `/LOG=${wine.windowsPath(log)}`]);
  expect(exitCode).toBe(1);
  expect(fs.readFileSync(log, "utf8").match(/(?<=Requirement not met: ).*/g)).toEqual([
    "Restart first.",
    "Install Other's 100% first.",
    "Hello is missing.",
    "A newer one is here.",
  ]);
  expect(fs.readdirSync(wine.driveC).filter((name) => /tool|answers/i.test(name))).toEqual([]);
});

test("a switch chooses files, skips the licence, and leaves no listing and no file type", async () => {
  const [hello] = await makeSample();
  fs.writeFileSync(wine.hostPath("C:\\Hello.exe"), hello.content);
  await importRegistry(
    "[HKEY_CURRENT_USER\\Software\\Wine]",
    '"Version"="win7"',
    `[-HKEY_LOCAL_MACHINE\\${OWN_KEY}]`,
    `[${SYSTEM}\\Control\\Session Manager]`,
    '"PendingFileRenameOperations"=hex(7):00,00',
    "[HKEY_LOCAL_MACHINE\\Software\\Other]",
    '"Text"="grün"',
    '"Dword"=dword:ffffffff',
    '"Qword"=hex(b):00,00,00,00,01,00,00,00',
    '"Bytes"=hex:0a,ff',
    '"List"=hex(7):61,00,00,00,62,00,00,00,00,00',
  );
  const args = ["/CURRENTUSER", "/LANG=english", "/DIR=C:\\Stick", "/COMPONENTS=samples", "/TASKS=", "/PORTABLE"];
  const { log, refreshedFileTypes } = await installAndCompare(0, args, {
    scope: "user",
    folder: "C:\\Stick",
    components: new Set(["samples"]),
    switches: { portable: "" },
  });
  expect(fs.readdirSync(wine.hostPath("C:\\Stick"))).toContain("portable.txt");
  expect(log).not.toContain("The licence is wanted.");
  expect(await wine.readRegistry(`HKCU\\${OWN_KEY}`)).toBeUndefined();
  expect(await wine.readRegistry("HKCU\\Software\\Classes\\.tool")).toBeUndefined();
  expect(refreshedFileTypes).toBe(false);
});

test("a first install sees the PC as it was before", async () => {
  await importRegistry(
    "[HKEY_CURRENT_USER\\Software\\Wine]",
    '"Version"="win10"',
    `[${WINDOWS}\\WindowsUpdate\\Auto Update\\RebootRequired]`,
    `[${SYSTEM}\\Services\\Netlogon\\JoinDomain]`,
  );
  facts["A restart is pending for Windows Update"] = "yes";
  facts["A restart is pending for joining a domain"] = "yes";
  const args = [
    "/MODE=Two words",
    "/CURRENTUSER",
    "/LANG=german",
    "/COMPONENTS=docs,samples,base",
    "/TASKS=",
    "/Port=8080",
  ];
  const { log, refreshedFileTypes } = await installAndCompare(1, args, {
    scope: "user",
    language: "german",
    components: new Set(["docs", "samples", "base"]),
    switches: { mode: "Two words", port: "8080" },
  });
  expect(fs.readdirSync(wine.hostPath("C:\\Tool"))).not.toContain("portable.txt");
  expect(log).toContain("The licence is wanted.");
  expect(await wine.readRegistry(`HKCU\\${OWN_KEY}`)).toMatchObject({ DisplayVersion: { data: "1.2" } });
  expect(refreshedFileTypes).toBe(true);
});

test("an install for everyone finds the one for the user", async () => {
  await importRegistry(
    `[${WINDOWS}\\Component Based Servicing\\RebootPending]`,
    `[${SYSTEM}\\Control\\ComputerName\\ComputerName]`,
    '"ComputerName"="RENAMED"',
  );
  const present = [
    "A restart is pending for Windows features",
    "A restart is pending for a new computer name",
    "Component DOCS was installed earlier",
    "File C:\\Tool\\tool.exe exists",
    "Folder C:\\Tool exists",
    "Key HKCU\\Software\\Classes\\.tool exists",
  ];
  for (const label of present) facts[label] = "yes";
  const args = [
    "/ALLUSERS",
    "/LANG=english",
    "/COMPONENTS=doc,samples,!base",
    "/TASKS=extra",
    "/Port=2000",
    "/mode=A=B",
  ];
  await installAndCompare(2, args, {
    scope: "machine",
    installedVersion: "1.2",
    components: new Set(["doc", "base"]),
    tasks: new Set(["extra"]),
    switches: { mode: "A=B", port: "2000" },
  });
});

test("a long name that stands in for the AppId is found under the key that the engine shortens", async () => {
  const name = "The author's tool with a name of far more than fifty-seven characters";
  const firstOnly = specWith({
    product: { name },
    shortcuts: [],
    requirements: [{ condition: isNot("upgrade"), message: "It is here already." }],
  });
  const { text } = emitScript(firstOnly, listingOf("tool.exe"));
  const folder = writeFolder(path.join(wine.scratch, "named"), {
    "setup.iss": text.replace(/^AppId=.*\r\n/m, ""),
    "files/tool.exe": "program",
  });
  const outputPath = path.join(folder, "setup.exe");
  await buildInstaller({ host: createDiskHost(), script: path.join(folder, "setup.iss"), outputPath });
  expect(await wine.install(outputPath)).toMatchObject({ exitCode: 0 });
  expect(await wine.install(outputPath)).toMatchObject({ exitCode: 1, log: expect.stringContaining("here already") });
});
