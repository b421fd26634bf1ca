import { mkdirSync, renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { createScratchFolder } from "@/server/testing/database";
import { areDependenciesCurrent } from "./dependencies";
import { ensureFresh } from "./freshness";

function project() {
  const base = createScratchFolder();
  const at = (name) => path.join(base, name);
  const write = (name, text) => {
    mkdirSync(path.dirname(at(name)), { recursive: true });
    writeFileSync(at(name), text);
  };
  write("source/main.ts", "1");
  const make = vi.fn(() => write("out/main.js", ""));
  return { base, at, write, make, ensure: () => ensureFresh({ base, output: "out", inputs: ["source"] }, make) };
}

test.each([
  ["an edit of the same length", 2, ({ write }) => write("source/main.ts", "2")],
  ["a new file", 2, ({ write }) => write("source/deep/new.ts", "")],
  ["a renamed file", 2, ({ at }) => renameSync(at("source/main.ts"), at("source/other.ts"))],
  ["a deleted output", 2, ({ at }) => rmSync(at("out"), { recursive: true })],
  ["a new file time", 1, ({ at }) => utimesSync(at("source/main.ts"), 1, 1)],
  ["a new test", 1, ({ write }) => write("source/main.test.ts", "")],
])("with %s, the output is made %i times", async (_, times, change) => {
  const subject = project();
  await Promise.all([subject.ensure(), subject.ensure()]);
  change(subject);
  await subject.ensure();
  expect(subject.make).toHaveBeenCalledTimes(times);
});

test("a failed build counts as stale even when its edit is undone", async () => {
  const { write, make, ensure } = project();
  await ensure();
  write("source/main.ts", "broken");
  make.mockRejectedValueOnce(new Error("failed"));
  await expect(ensure()).rejects.toThrow("failed");
  write("source/main.ts", "1");
  await ensure();
  expect(make).toHaveBeenCalledTimes(3);
});

test.each([
  ["all that is needed", true, { tool: { version: "2" } }],
  ["an old version", false, { tool: { version: "1" } }],
  ["a missing package", false, {}],
  ["no installation", false, undefined],
])("with %s, packages are current: %s", (_, isCurrent, installed) => {
  const { base, write } = project();
  const packages = { "": {}, tool: { version: "2" }, "for-another-system": { version: "1", optional: true } };
  write("package-lock.json", JSON.stringify({ packages }));
  if (installed) write("node_modules/.package-lock.json", JSON.stringify({ packages: installed }));
  expect(areDependenciesCurrent(base)).toBe(isCurrent);
});
