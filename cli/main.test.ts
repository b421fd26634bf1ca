import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { SETUP } from "@/compiler/testing/compile-text";

const folder = mkdtempSync(join(tmpdir(), "setupsmith-test-"));
afterAll(() => rmSync(folder, { recursive: true }));
const at = (path) => join(folder, path);
mkdirSync(at("project"));
writeFileSync(at("shared.txt"), "hello");
writeFileSync(at("project/demo.iss"), `${SETUP}[Files]\nSource: ..\\shared.txt; DestDir: {app}`);

const setupsmith = (...args) =>
  spawnSync(process.execPath, ["--import", "tsx", "cli/main.ts", ...args], { encoding: "utf8" });

test("builds into the script's output folder, and inspects the result", () => {
  const installer = at("project/Output/mysetup.exe");
  expect(setupsmith("build", at("project/demo.iss"))).toMatchObject({
    status: 0,
    stdout: `Built ${installer}\n`,
    stderr: "",
  });
  expect(setupsmith("inspect", installer).stdout).toMatch(/5 {2}\{app\}\\shared\.txt\n\nVerified 1 of 1 /);
  expect(JSON.parse(setupsmith("inspect", installer, "--json").stdout).files[1]).toMatchObject({
    size: 5,
    sha256: "2cf24dba5fb0a30e26e83b2ac5b9e29e1b161e5c1fa7425e73043362938b9824",
  });
});

test("a failed build exits with 2 and places its problems", () => {
  const script = at("project/demo.iss");
  expect(setupsmith("build", script, "-o", at("no.exe"), "--sandbox", at("project"))).toMatchObject({
    status: 2,
    stderr: `${script}:7:9: error unreadable-file: "${at("shared.txt")}" is outside the sandbox.\n`,
  });
  expect(existsSync(at("no.exe"))).toBe(false);
});

test.each([
  [["build", at("absent.iss")], 1, "does not exist"],
  [["build", at("project/demo.iss"), "-D", "=1"], 1, "NAME=VALUE"],
  [["build", at("project")], 2, "invalid-project"],
  [["inspect", at("shared.txt")], 2, "not an Inno Setup installer"],
])("explains a mistake in one line: %#", (args, status, cause) => {
  const result = setupsmith(...args);
  expect(result.status).toBe(status);
  expect(result.stderr.trim().split("\n")).toEqual([expect.stringContaining(cause)]);
});
