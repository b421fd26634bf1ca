import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { openCache, trimCache } from "./compression-cache";

const scratch = mkdtempSync(join(tmpdir(), "setupsmith-cache-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const STREAMS = [Buffer.from("first"), Buffer.from("second")];
const newFolder = () => mkdtempSync(join(scratch, "c"));
const read = async (cache, key) => (await cache.get(key))?.map((stream) => Buffer.from(stream));

test("an entry is found under each of its keys, and under no other", async () => {
  const cache = openCache(newFolder());
  await cache.put(["a", "b"], STREAMS);
  expect([await read(cache, "a"), await read(cache, "b"), await read(cache, "c")]).toEqual([
    STREAMS,
    STREAMS,
    undefined,
  ]);
});

test.each([
  ["cut short", (file) => writeFileSync(file, readFileSync(file).subarray(0, -1))],
  ["emptied", (file) => writeFileSync(file, "")],
  [
    "changed in one bit",
    (file) =>
      writeFileSync(
        file,
        readFileSync(file).map((byte, at) => (at === 80 ? byte ^ 1 : byte)),
      ),
  ],
  ["replaced by another entry", (file, other) => copyFileSync(other, file)],
])("an entry that is %s counts as missing", async (_how, damage) => {
  const [folder, elsewhere] = [newFolder(), newFolder()];
  await openCache(folder).put(["a"], STREAMS);
  await openCache(elsewhere).put(["b"], STREAMS);
  damage(...[folder, elsewhere].map((parent) => join(parent, readdirSync(parent)[0])));
  expect(await openCache(folder).get("a")).toBeUndefined();
});

test("a cache that cannot be written does not fail", async () => {
  writeFileSync(join(scratch, "file"), "");
  const cache = openCache(join(scratch, "file", "cache"));
  await cache.put(["a"], STREAMS);
  await cache.trim();
  expect(await cache.get("a")).toBeUndefined();
});

test("trimming removes the entries used longest ago, across workspaces, and nothing else", async () => {
  const folder = newFolder();
  const names = [join("one", `${"a".repeat(64)}.packed`), join("two", `${"b".repeat(64)}.packed`), "notes.txt"];
  for (const name of ["one", "two"]) mkdirSync(join(folder, name));
  for (const name of names) writeFileSync(join(folder, name), "12345");
  for (const name of names.slice(1)) utimesSync(join(folder, name), 1, 1);
  await trimCache(folder, 7, { recursive: true });
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual(["notes.txt", "one", names[0], "two"]);
});
