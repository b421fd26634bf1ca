import { mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { createCompressor } from "./compression";
import { trimCache, withCache } from "./compression-cache";

const scratch = mkdtempSync(join(tmpdir(), "setupsmith-cache-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const SETTINGS = { dictionarySize: 2 ** 20, optimal: false, binaryTree: false, fastBytes: 32 };
const item = Buffer.from("cached text ".repeat(10_000));

function setUp(folder = mkdtempSync(join(scratch, "c"))) {
  const compressor = createCompressor();
  const encoder = vi.spyOn(compressor, "compress");
  const pack = async (settings = SETTINGS) =>
    Buffer.from((await withCache(compressor, folder).compress("lzma2", [item], settings))[0]);
  return { folder, encoder, pack };
}

test("the same input is compressed once, and other settings anew", async () => {
  const { encoder, pack } = setUp();
  expect(await pack()).toEqual(await pack());
  expect(encoder).toHaveBeenCalledTimes(1);
  await pack({ ...SETTINGS, fastBytes: 64 });
  expect(encoder).toHaveBeenCalledTimes(2);
});

test("a damaged entry is made again", async () => {
  const { folder, encoder, pack } = setUp();
  const packed = await pack();
  writeFileSync(join(folder, readdirSync(folder)[0]), Buffer.alloc(100));
  expect([await pack(), await pack()]).toEqual([packed, packed]);
  expect(encoder).toHaveBeenCalledTimes(2);
});

test("a cache that cannot be written does not stop the build", async () => {
  writeFileSync(join(scratch, "file"), "");
  expect(await setUp(join(scratch, "file", "cache")).pack()).toEqual(await setUp().pack());
});

test("trimming removes the oldest entries and nothing else", async () => {
  const { folder } = setUp();
  const names = [`${"a".repeat(64)}.packed`, `${"b".repeat(64)}.packed`, "notes.txt"];
  for (const name of names) writeFileSync(join(folder, name), "12345");
  for (const name of names.slice(1)) utimesSync(join(folder, name), 1, 1);
  await trimCache(folder, 7);
  expect(readdirSync(folder).sort()).toEqual([names[0], "notes.txt"]);
});
