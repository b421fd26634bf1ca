import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { findSources } from "@/compiler/sections/files/find-sources";
import { createDiskHost } from "./disk-host";

const top = mkdtempSync(join(tmpdir(), "setupsmith-test-"));
afterAll(() => rmSync(top, { recursive: true }));
const box = join(top, "box");
for (const folder of ["box/Sub", "box/loop", "box-twin"]) mkdirSync(join(top, folder), { recursive: true });
for (const file of ["box/Sub/File.txt", "box-twin/secret"]) writeFileSync(join(top, file), "content");
symlinkSync(join(top, "box-twin"), join(box, "out"));
symlinkSync(join(top, "box-twin/secret"), join(box, "Sub/leak"));
symlinkSync(join(top, "absent"), join(box, "dangling"));
symlinkSync(join(box, "Sub/File.txt"), join(box, "inner"));
symlinkSync(join(box, "loop"), join(box, "loop/again"));
const confined = createDiskHost({ base: box, sandbox: box });

test("finds files in any case, with either slash, and through links that stay inside", () => {
  expect(Buffer.from(confined.read("sub\\FILE.TXT", 3, 100)).toString()).toBe("tent");
  expect(confined.stat("inner")).toMatchObject({ size: 7, isFolder: false });
  expect(confined.stat("sub/file.txt/deeper")).toBeUndefined();
});

test.each([
  "../box-twin/secret",
  "../absent",
  join(top, "box-twin/secret"),
  "OUT/secret",
  "sub/leak",
  "dangling",
  "C:\\x",
])("a sandbox refuses %s", (path) => {
  expect(() => confined.stat(path)).toThrow("outside the sandbox");
  expect(() => confined.read(path, 0, 1)).toThrow("outside the sandbox");
  expect(() => confined.list(path)).toThrow("outside the sandbox");
});

test("a link that leads out fails only the wildcards that match it", () => {
  expect(findSources(confined, "sub/*.txt").files).toHaveLength(1);
  expect(() => findSources(confined, "sub/*")).toThrow('"sub/leak" is outside the sandbox.');
  expect(findSources(createDiskHost({ base: box }), "sub/*").files).toHaveLength(2);
});

test("a loop of links is named", () => {
  expect(() => findSources(confined, "loop/*", { recurse: true })).toThrow('"loop/again" leads back');
});
