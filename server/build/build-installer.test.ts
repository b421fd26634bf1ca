import { createCipheriv } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { SETUP } from "@/compiler/testing/compile-text";
import { buildInstaller } from "./build-installer";
import { inspectInstaller } from "./inspect-installer";
import { createMappedHost } from "./mapped-host";

let folder: string;
let outputPath: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "setupsmith-test-"));
  outputPath = join(folder, "out.exe");
});
afterEach(() => rmSync(folder, { recursive: true }));

const inMemory = (path, content) => ({ path, bytes: Buffer.from(content), size: content.length, modified: 0 });
const noise = (size) => createCipheriv("aes-128-ctr", Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(size));

function build(directives, files, options = {}) {
  const script = `${SETUP}${directives}\n[Files]\nSource: f\\*; DestDir: {app}; Flags: skipifsourcedoesntexist`;
  const host = createMappedHost({ files: [inMemory("setup.iss", script), ...files], folders: [] });
  return buildInstaller({ host, script: "setup.iss", outputPath, ...options });
}

test("joins segments into one solid chunk, with the same bytes on any number of cores", async () => {
  const files = [
    inMemory("f/a", noise(200_000)),
    inMemory("f/b", Buffer.alloc(17 * 2 ** 20, "text ")),
    inMemory("f/c", ""),
  ];
  const directives = "SolidCompression=yes\nCompression=lzma2/fast";
  const done = [];
  await build(directives, files, { concurrency: 1, onProgress: ({ doneBytes }) => done.push(doneBytes) });
  const first = readFileSync(outputPath);
  expect(await build(directives, files, { concurrency: 4 })).toEqual({
    ok: true,
    diagnostics: [],
    outputBaseName: "mysetup",
  });
  expect(readFileSync(outputPath).equals(first)).toBe(true);
  expect(done).toEqual([0, 16 * 2 ** 20, 17 * 2 ** 20 + 200_000]);
  expect((await inspectInstaller(outputPath)).locations.map(({ chunkOffset }) => chunkOffset)).toEqual([0, 0, 0]);
});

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
  await build("", [inMemory("f/a", content)]);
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
