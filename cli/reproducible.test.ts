import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, utimesSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { dateOfFileTime } from "@/compiler/link/file-time";
import { inspectInstaller } from "@/server/build/inspect-installer";
import { plainPng, writeProject } from "@/server/project-build/testing";
import { specWith } from "@/spec/testing";
import { useScratchFolder } from "./testing";

const at = useScratchFolder();
const EPOCH = 1_700_000_000;
const logo = await plainPng();
const READS_THE_CLOCK = specWith({
  variables: [{ name: "Built", type: "expression", expression: 'GetDateTimeString("yyyy-mm-dd hh:nn:ss", "", "")' }],
  registry: [{ name: "Built", data: "{var:Built}" }],
  product: { icon: "logo.png" },
});

function build(name, spec, fileTime, env, ...flags) {
  const folder = writeProject(at(name), spec, { "assets/logo.png": logo });
  for (const file of readdirSync(folder, { recursive: true })) utimesSync(join(folder, file), fileTime, fileTime);
  const args = [resolve("bin/setupsmith.js"), "build", ".", "-o", "setup.exe", ...flags];
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    env: { ...process.env, ...env },
    encoding: "utf8",
  });
  const file = join(folder, "setup.exe");
  return { status, stderr, file, bytes: status === 0 ? readFileSync(file) : undefined };
}

test("a project gives the same bytes in another folder, at another time, in another zone, with or without a cache", () => {
  const spec = specWith({ product: { icon: "logo.png" } });
  const first = build("here", spec, EPOCH, { TZ: "UTC" }, "--no-cache");
  const second = build(
    "elsewhere/Zoë's copy",
    spec,
    EPOCH,
    { TZ: "Asia/Kathmandu", LANG: "tr_TR.UTF-8" },
    "--cache",
    at("cache"),
  );
  expect(first.bytes.equals(second.bytes)).toBe(true);
});

test("SOURCE_DATE_EPOCH stands in for the clock and for the times of newer files", async () => {
  const env = { SOURCE_DATE_EPOCH: String(EPOCH) };
  const first = build("monday", READS_THE_CLOCK, EPOCH + 1000, { ...env, TZ: "UTC" }, "--no-cache");
  const second = build("tuesday", READS_THE_CLOCK, EPOCH + 99_000, { ...env, TZ: "Pacific/Auckland" }, "--no-cache");
  expect(first.bytes.equals(second.bytes)).toBe(true);
  const { tables, locations } = await inspectInstaller(first.file);
  expect(JSON.stringify(tables.registry)).toContain("2023-11-14 22:13:20");
  expect(new Set(locations.map(({ fileTime }) => dateOfFileTime(fileTime).getTime()))).toEqual(new Set([EPOCH * 1000]));
});

test("a SOURCE_DATE_EPOCH that is no time is refused", () => {
  expect(build("wrong", specWith(), EPOCH, { SOURCE_DATE_EPOCH: "yesterday" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("whole number of seconds"),
  });
});
