import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { SETUP } from "@/compiler/testing/compile-text";
import { buildInstaller } from "./build-installer";
import { createDiskHost } from "./disk-host";
import { inspectInstaller } from "./inspect-installer";
import { createMappedHost } from "./mapped-host";
import { noise } from "./testing/noise";

let folder: string;
let outputPath: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "setupsmith-test-"));
  outputPath = join(folder, "out.exe");
});
afterEach(() => rmSync(folder, { recursive: true }));

const inMemory = (path, content) => ({ path, bytes: Buffer.from(content), size: content.length, modified: 0 });

function build(directives, files, { machine, ...options } = {}) {
  const script = `${SETUP}${directives}\n[Files]\nSource: f\\*; DestDir: {app}; Flags: skipifsourcedoesntexist`;
  const host = createMappedHost({ files: [inMemory("setup.iss", script), ...files], folders: [] });
  return buildInstaller({ host: { ...host, machine }, script: "setup.iss", outputPath, ...options });
}

test.each(["Compression=lzma2", "Compression=none\nInternalCompressLevel=none"])(
  "separate chunks with %j",
  async (directives) => {
    const program = readFileSync("node_modules/7zip-bin/win/x64/7za.exe");
    await build(directives, [
      inMemory("f/a", ""),
      inMemory("f/b.exe", program),
      inMemory("f/c.exe", program.subarray(0, 300)),
    ]);
    const { locations, verifiedFiles } = await inspectInstaller(outputPath);
    expect(verifiedFiles).toBe(3);
    expect(new Set(locations.map(({ chunkOffset }) => chunkOffset)).size).toBe(3);
    expect(locations.map(({ versionHigh }) => versionHigh)).toEqual([0, (21 << 16) | 7, 0]);
  },
);

test("builds an installer with no files", async () => {
  await build("", []);
  expect(await inspectInstaller(outputPath)).toMatchObject({
    locations: [],
    tables: { files: [{ isUninstaller: true }] },
  });
});

test("verification finds a damaged file and a missing end", async () => {
  const content = noise(5000);
  await build("", [inMemory("f/0", "whole"), inMemory("f/a", content)]);
  const installer = readFileSync(outputPath);
  installer[installer.indexOf(content.subarray(100, 120))] ^= 1;
  writeFileSync(outputPath, installer);
  await expect(inspectInstaller(outputPath)).rejects.toThrow('The stored copy of "{app}\\a" is damaged.');
  writeFileSync(outputPath, installer.subarray(0, -1));
  await expect(inspectInstaller(outputPath)).rejects.toThrow("Its end is missing.");
});

test("a file that is gone or has changed fails at its entry, and the earlier installer stays", async () => {
  writeFileSync(outputPath, "earlier");
  const gone = await build("", [{ path: "f/a", size: 3, modified: 0, diskPath: join(folder, "blob") }]);
  expect(gone).toMatchObject({
    ok: false,
    diagnostics: [{ line: 8, column: 9, message: '"f/a" cannot be read: no such file or directory.' }],
  });
  const shrunk = await build("", [{ path: "f/a", size: 99, modified: 0, diskPath: outputPath }]);
  expect(shrunk.diagnostics).toMatchObject([{ code: "file-changed" }]);
  expect(readdirSync(folder)).toEqual(["out.exe"]);
  expect(readFileSync(outputPath, "utf8")).toBe("earlier");
});

test("an aborted build leaves nothing", async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort(new Error("Cancelled")) };
  await expect(build("", [inMemory("f/a", "text")], options)).rejects.toThrow("Cancelled");
  expect(readdirSync(folder)).toEqual([]);
});

const QUICK = "InternalCompressLevel=none\n";

test.each(["lzma2", "lzma"])("small files with %s are packed together and stay separate chunks", async (method) => {
  const files = Array.from({ length: 40 }, (_, index) => inMemory(`f/${index}`, `${index} `.repeat(index * 7)));
  await build(`${QUICK}Compression=${method}`, files);
  const { header, locations } = await inspectInstaller(outputPath);
  expect(header.compression).toBe(method);
  expect(new Set(locations.map(({ chunkOffset }) => chunkOffset)).size).toBe(40);
});

test("encryption hides the files, repeats for the same input, and never reuses a nonce for other content", async () => {
  const directives = `${QUICK}Compression=none\nPassword=pw\nEncryption=yes\nEncryptionKeyDerivation=pbkdf2/5`;
  const buildWith = async (content) => {
    await build(directives, [inMemory("f/a", content)]);
    return { bytes: readFileSync(outputPath), ...(await inspectInstaller(outputPath, "pw")) };
  };
  const [first, again, other] = [
    await buildWith("top secret 1"),
    await buildWith("top secret 1"),
    await buildWith("top secret 2"),
  ];
  expect(first.verifiedFiles).toBe(1);
  expect(first.bytes.includes("top secret")).toBe(false);
  expect(first.bytes.equals(again.bytes)).toBe(true);
  expect(other.header.nonce).not.toEqual(first.header.nonce);
  expect(await inspectInstaller(outputPath)).toMatchObject({ verifiedFiles: 0 });
  await expect(inspectInstaller(outputPath, "other")).rejects.toThrow("The password is wrong.");
});

const SPANNED = `${QUICK}Compression=none\nDiskSpanning=yes\nDiskSliceSize=5000000`;

test("slices replace those of an earlier build together, or not at all", async () => {
  for (const name of ["out-7c.bin", "out-notes.bin", "other-1.bin"]) writeFileSync(join(folder, name), "earlier");
  await build(SPANNED, [inMemory("f/a", noise(7_000_000))]);
  const listing = ["other-1.bin", "out-1.bin", "out-2.bin", "out-3.bin", "out-notes.bin", "out.exe"];
  expect(readdirSync(folder).sort()).toEqual(listing);

  mkdirSync(join(folder, "out-4.bin"));
  const blocked = await build(SPANNED, [inMemory("f/a", noise(12_000_000))]);
  expect(blocked).toMatchObject({ ok: false, outputFiles: [], diagnostics: [{ code: "cannot-write" }] });
  expect(readdirSync(folder).sort()).toEqual([...listing, "out-4.bin"].sort());
  expect(await inspectInstaller(outputPath)).toMatchObject({ verifiedFiles: 1, locations: [{ size: 7_000_000 }] });

  rmSync(join(folder, "out-2.bin"));
  await expect(inspectInstaller(outputPath)).rejects.toThrow('"-2.bin" is missing');
});

test.each([
  ["first-disk-full", `${QUICK}DiskSpanning=yes\nDiskSliceSize=262144`, 1],
  ["installer-too-large", "Compression=none", 2_200_000_000],
])("refuses with %s", async (code, directives, size) => {
  const { diagnostics } = await build(directives, [
    size === 1 ? inMemory("f/a", "a") : { path: "f/a", size, modified: 0, diskPath: outputPath },
  ]);
  expect(diagnostics).toMatchObject([{ code, message: expect.stringMatching(/DiskSliceSize|DiskSpanning=yes/) }]);
  expect(readdirSync(folder)).toEqual([]);
});

test("Output=no writes nothing unless it is overridden, and then signing is still refused", async () => {
  expect(await build("Output=no", [])).toMatchObject({ ok: true, outputFiles: [] });
  const overrides = { outputEnabled: true, outputBaseName: "named" };
  expect((await build("Output=no\nSignTool=x", [], { overrides })).diagnostics).toMatchObject([
    { code: "cannot-sign" },
  ]);
  expect(readdirSync(folder)).toEqual([]);
  expect(await build(`${QUICK}Output=no`, [], { overrides })).toMatchObject({
    outputBaseName: "named",
    outputFiles: [outputPath],
  });
});

test("the manifest is written only for a trusted script", async () => {
  const [directives, files] = [`${QUICK}Compression=none\nOutputManifestFile=list.txt`, [inMemory("f/a", "abc")]];
  expect(await build(directives, files)).toMatchObject({
    outputFiles: [outputPath],
    diagnostics: [{ code: "no-manifest" }],
  });
  await build(directives, files, { machine: createDiskHost().machine });
  const hash = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
  expect(readFileSync(join(folder, "list.txt"), "utf8").split("\r\n")[1]).toBe(
    `0\tf/a\t1970-01-01 00:00:00.000\t\t${hash}\t3\t1\t1\t0\t0\t3\tno`,
  );
});

test("a file that the preprocessor made in memory is stored", async () => {
  await build(
    `${QUICK}#expr SaveStringToFile("made.txt", "hello", 0, 0)\n[Files]\nSource: made.txt; DestDir: {app}`,
    [],
  );
  expect(await inspectInstaller(outputPath)).toMatchObject({ verifiedFiles: 1, locations: [{ size: 5 }] });
});
