import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { writeFolder } from "@/e2e/support/folders";
import { openWine } from "@/e2e/support/wine";
import { buildInstaller } from "./build-installer";
import { createDiskHost } from "./disk-host";
import { inspectInstaller } from "./inspect-installer";
import { EVERY_SECTION } from "./testing/every-section";
import { noise, prose } from "./testing/noise";

const wine = await openWine();
afterAll(() => wine.close());

async function build(name, script, files) {
  const folder = writeFolder(join(wine.scratch, name), { ...files, "setup.iss": script });
  const outputPath = join(folder, "out", `${name}.exe`);
  const result = await buildInstaller({ host: createDiskHost(), script: join(folder, "setup.iss"), outputPath });
  expect(result.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return result.outputFiles;
}

test("installs what every section says, and uninstalls without a trace", async () => {
  const app = "C:\\Every Section";
  const [ours] = await build("every", EVERY_SECTION.script, EVERY_SECTION.files);
  const installed = (path) => wine.hostPath(`${app}\\${path}`);
  // Windows has this key from the start, and Wine does not.
  await wine.run("reg", ["add", "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall", "/f"]);
  const clean = await wine.snapshot();
  expect(await wine.install(ours, [`/DIR=${app}`, "/LANG=de"])).toMatchObject({ exitCode: 0 });

  expect(readFileSync(installed("copy\\renamed.exe")).equals(EVERY_SECTION.files["app/tool.exe"])).toBe(true);
  expect(await wine.run(`${app}\\tool.exe`)).toMatchObject({ stdout: expect.stringContaining("7-Zip") });
  const present = ["empty.txt", "empty\\inner", "data", "{b} 日本\\ß;%.txt", "sub\\cache\\k", "stored.bin", "ran.txt"];
  expect([...present, "x.pdb", "cache", "extra"].filter((path) => existsSync(installed(path)))).toEqual(present);
  expect(readFileSync(installed("settings.ini"), "utf8")).toContain("Greeting=Hallo you, too");
  expect(wine.readShortcut("C:\\users\\tester\\Desktop\\Every Section.lnk").target).toBe(`${app}\\tool.exe`);
  expect(await wine.readRegistry("HKCU\\Software\\Every Section")).toEqual({
    Text: { type: "string", data: 'say "hi"; {#x}' },
    Expand: { type: "expandsz", data: "%TEMP%" },
    Multi: { type: "multisz", data: ["a", "b"] },
    Dword: { type: "dword", data: 0xffffffff },
    Qword: { type: "qword", data: 0x100000001n },
    Binary: { type: "binary", data: "00ff1a" },
  });

  expect(await wine.uninstall(app)).toMatchObject({ exitCode: 0 });
  expect(await wine.changesSince(clean)).toEqual([]);
}, 180_000);

const SETUP = "[Setup]\nAppName=Demo\nAppVersion=1\nDefaultDirName={localappdata}\\Demo\nPrivilegesRequired=lowest\n";
const PAYLOAD = { "a.bin": noise(700_000), "b.txt": "text ".repeat(5000), "c.txt": "", "d.txt": "more ".repeat(900) };

function buildPayload(name, directives) {
  const entries = "Source: b.txt; DestDir: {app}; Flags: noencryption\nSource: ?.*; Excludes: b.txt; DestDir: {app}";
  return build(name, `${SETUP}Uninstallable=no\n${directives}\n[Files]\n${entries}`, PAYLOAD);
}

async function expectToInstall(installer, folder, args = []) {
  const { exitCode, log } = await wine.install(installer, [`/DIR=${folder}`, ...args]);
  expect(exitCode, log).toBe(0);
  expect(readdirSync(wine.hostPath(folder)).sort()).toEqual(Object.keys(PAYLOAD));
  for (const [name, content] of Object.entries(PAYLOAD)) {
    expect(readFileSync(wine.hostPath(`${folder}\\${name}`)).equals(Buffer.from(content)), name).toBe(true);
  }
}

test("an encrypted installer needs its password", async () => {
  const directives = "Password=Säsam 开门\nEncryption=yes\nEncryptionKeyDerivation=pbkdf2/1000";
  const [installer] = await buildPayload("locked", directives);
  const refused = await wine.install(installer, ["/DIR=C:\\Locked", "/PASSWORD=Sesam"]);
  expect(refused.exitCode).not.toBe(0);
  expect(existsSync(wine.hostPath("C:\\Locked"))).toBe(false);
  await expectToInstall(installer, "C:\\Locked", ["/PASSWORD=Säsam 开门"]);
}, 180_000);

test("a spanned installer reads encrypted chunks across its slices", async () => {
  const spanning = "DiskSpanning=yes\nDiskSliceSize=2200000\nSlicesPerDisk=2\nSolidCompression=yes";
  const files = await buildPayload(
    "spanned",
    `${spanning}\nPassword=x\nEncryption=yes\nEncryptionKeyDerivation=pbkdf2/9`,
  );
  expect(files.map((file) => file.split("spanned").at(-1))).toEqual([".exe", "-1a.bin", "-1b.bin"]);
  await expectToInstall(files[0], "C:\\Spanned", ["/PASSWORD=x"]);
}, 180_000);

test("an installer without the loader runs from its .bin files, here with LZMA", async () => {
  const files = await buildPayload("bare", "UseSetupLdr=no\nCompression=lzma");
  expect(files).toHaveLength(3);
  await expectToInstall(files[0], "C:\\Bare");
}, 180_000);

test("Setup unpacks joined segments, stored data and shared copies across several chunks", async () => {
  const [copy, text] = [noise(300_000), prose(10 * 2 ** 20)];
  const files = {
    a: copy,
    b: text.subarray(0, 9 * 2 ** 20),
    c: noise(5 * 2 ** 20),
    d: copy,
    e: "small",
    f: copy,
    g: text.subarray(-99),
  };
  const script = `${SETUP}Compression=lzma2/fast\nSolidCompression=yes\n[Files]\nSource: ?; DestDir: {app}`;
  const [outputPath] = await build("segments", script, files);
  const places = (await inspectInstaller(outputPath)).locations.map(({ chunkOffset }) => chunkOffset);
  expect(new Set(places).size).toBeGreaterThan(2);
  expect([places[3], places[5]]).toEqual([places[0], places[0]]);

  expect(await wine.install(outputPath, ["/DIR=C:\\Segments"])).toMatchObject({ exitCode: 0 });
  for (const [name, content] of Object.entries(files)) {
    expect(readFileSync(wine.hostPath(`C:\\Segments\\${name}`)).equals(Buffer.from(content)), name).toBe(true);
  }
});
