import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { SETUP } from "@/compiler/testing/compile-text";
import { buildInstaller } from "./build-installer";
import { inspectInstaller } from "./inspect-installer";
import { createMappedHost } from "./mapped-host";
import { noise, prose } from "./testing/noise";

const MIB = 2 ** 20;
const folder = mkdtempSync(join(tmpdir(), "setupsmith-test-"));
afterAll(() => rmSync(folder, { recursive: true }));
const outputPath = join(folder, "out.exe");
const SOLID = "SolidCompression=yes\nCompression=lzma2/fast\nInternalCompressLevel=none";

function hostWith(contents, directives = SOLID) {
  const script = `${SETUP}${directives}\n[Files]\nSource: f\\*; DestDir: {app}`;
  const named = [
    ["setup.iss", Buffer.from(script)],
    ...Object.entries(contents).map(([name, bytes]) => [`f/${name}`, bytes]),
  ];
  const files = named.map(([path, bytes], index) => ({
    path,
    bytes,
    size: bytes.length,
    modified: 1.7e12 + index * 2000,
  }));
  return createMappedHost({ files, folders: [] });
}

async function build(contents, { directives, ...options } = {}) {
  let progress: { totalBytes: number; cachedBytes: number };
  const onProgress = (latest) => (progress = latest);
  const result = await buildInstaller({
    host: hostWith(contents, directives),
    script: "setup.iss",
    outputPath,
    onProgress,
    ...options,
  });
  expect(result).toMatchObject({ ok: true, diagnostics: [] });
  return { bytes: readFileSync(outputPath), compressed: progress.totalBytes - progress.cachedBytes };
}

const TEXT = prose(64 * MIB);
const LARGE = TEXT.subarray(0, 40 * MIB);
const SMALL = Object.fromEntries(
  Array.from({ length: 240 }, (_, index) => [
    `s${100 + index}.txt`,
    TEXT.subarray(40 * MIB + index * 1e5).subarray(0, 1e5),
  ]),
);

test("the bytes depend on neither the cores nor the cache, and a change costs only the segments around it", async () => {
  const cacheFolder = join(folder, "cache");
  const payload = { empty: Buffer.alloc(0), large: LARGE, ...SMALL };
  const cold = await build(payload, { concurrency: 1 });
  expect((await build(payload, { concurrency: 5, cacheFolder })).bytes.equals(cold.bytes)).toBe(true);
  const warm = await build(payload, { cacheFolder });
  expect([warm.compressed, warm.bytes.equals(cold.bytes)]).toEqual([0, true]);

  const [entry] = readdirSync(cacheFolder);
  writeFileSync(join(cacheFolder, entry), "damaged");
  expect((await build(payload, { cacheFolder })).bytes.equals(cold.bytes)).toBe(true);

  expect((await build(payload, { cacheFolder, directives: `${SOLID}\nAppComments=edited` })).compressed).toBe(0);
  const longer = await build(
    { ...payload, "s105.txt": Buffer.from("now much shorter"), "s100a.txt": noise(999) },
    { cacheFolder },
  );
  expect(longer.compressed).toBeGreaterThan(0);
  expect(longer.compressed).toBeLessThanOrEqual(8 * MIB);
  const shifted = await build(
    { ...payload, large: Buffer.concat([Buffer.from("a new start"), LARGE]) },
    { cacheFolder },
  );
  expect(shifted.compressed).toBeGreaterThan(0);
  expect(shifted.compressed).toBeLessThanOrEqual(16 * MIB);
  expect((await inspectInstaller(outputPath)).verifiedFiles).toBe(242);
});

test.each([
  SOLID,
  "InternalCompressLevel=none",
  `${SOLID}\nPassword=pw\nEncryption=yes\nEncryptionKeyDerivation=pbkdf2/5`,
])("identical files are stored once, and keep their own times, with %j", async (directives) => {
  const [copy, between] = [noise(MIB), prose(MIB)];
  const single = await build({ a: copy, b: between }, { directives });
  const doubled = await build({ a: copy, b: between, c: copy }, { directives });
  expect(doubled.bytes.length - single.bytes.length).toBeLessThan(1000);
  const { locations, verifiedFiles } = await inspectInstaller(outputPath, "pw");
  const [first, , again] = locations;
  expect(verifiedFiles).toBe(3);
  expect({ ...again, fileTime: first.fileTime }).toEqual(first);
  expect(again.fileTime).toBeGreaterThan(first.fileTime);
});

test("random data is stored without the encoder, unless it repeats itself", async () => {
  const cacheFolder = mkdtempSync(join(folder, "c"));
  const random = await build({ a: noise(3 * MIB + 5) }, { cacheFolder });
  expect(readdirSync(cacheFolder)).toEqual([]);
  expect((await inspectInstaller(outputPath)).verifiedFiles).toBe(1);
  const repeated = await build({ a: Buffer.alloc(3 * MIB, noise(300_000)) });
  expect(random.bytes.length - repeated.bytes.length).toBeGreaterThan(2.5 * MIB);
});

test("a file that changes between its two readings fails the build and stays out of the cache", async () => {
  const cacheFolder = mkdtempSync(join(folder, "c"));
  const bytes = prose(100_000);
  const onProgress = () => bytes.write("changed");
  const { diagnostics } = await buildInstaller({
    host: hostWith({ a: bytes }),
    script: "setup.iss",
    outputPath,
    cacheFolder,
    onProgress,
  });
  expect(diagnostics).toMatchObject([{ code: "file-changed" }]);
  expect(readdirSync(cacheFolder)).toEqual([]);
});
