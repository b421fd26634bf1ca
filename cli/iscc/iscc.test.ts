import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { writeFolder } from "@/e2e/support/folders";
import { inspectInstaller } from "@/server/build/inspect-installer";
import { QUICK_SETUP, setupsmith, useScratchFolder } from "../testing";
import { parseSwitches } from "./switches";

const at = useScratchFolder();
process.env.XDG_CACHE_HOME = at("caches");
writeFolder(at(""), {
  "plain.iss": QUICK_SETUP,
  "first.iss": "#define Year 2026",
  "includes/publisher.iss": "AppPublisher={#Who} {#Year}",
  "project/switches.iss": `${QUICK_SETUP}#include "publisher.iss"`,
});

test("takes ISCC's switches and names the result as ISCC does", async () => {
  const switches = [`/O${at("out")}`, "/Fnamed", "-DWho=Two words", `/I${at("includes")}`, `/J${at("first.iss")}`];
  const result = setupsmith("iscc", ...switches, at("project/switches.iss"));
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(result.stdout).toMatch(/Successful compile \([\d.]+ sec\)\. Resulting Setup program filename is:\n/);
  expect(result.stdout.trim().split("\n").at(-1)).toBe(at("out/named.exe"));
  expect((await inspectInstaller(at("out/named.exe"))).header.AppPublisher).toBe("Two words 2026");
});

test("reads standard input, and can leave out the installer", () => {
  const run = (input) =>
    spawnSync(process.execPath, ["bin/setupsmith.js", "iscc", "/O-", "-"], { encoding: "utf8", input });
  expect(run(QUICK_SETUP)).toMatchObject({ status: 0, stdout: expect.stringContaining("Output was disabled.") });
  expect(run(`${QUICK_SETUP}Nonsense=1`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^Error on line 7 in <stdin>: .*\nCompile aborted\.\n$/),
  });
});

test.each([
  [["/Q", "/O-", at("plain.iss")], 0, /^$/],
  [[], 1, /^Usage:/],
  [["/Q", at("absent.iss")], 2, /absent\.iss/],
])("exits as ISCC does: %#", (words, status, stderr) => {
  expect(setupsmith("iscc", ...words)).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(stderr) });
});

test.each([
  ["/X a.iss", "Unknown option: /X"],
  ["/D1 a.iss", "Invalid option: /D1"],
  ["a.iss b.iss", "more than one script"],
  ["--encoding 1251 a.iss", "--encoding=<name>"],
  ["-h", "Usage:"],
])("%s is a wrong call", (words, answer) => {
  expect(parseSwitches(words.split(" "), () => false)).toContain(answer);
});
