import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFolder } from "@/e2e/support/folders";
import { specWith } from "@/spec/testing";
import { setupsmith, useScratchFolder } from "./testing";

const at = useScratchFolder();
const spec = specWith({
  product: { version: "{var:Version}" },
  variables: [{ name: "Version", type: "text", value: "1.0" }],
  configurations: ["x86", "x64"].map((name) => ({ name, architecture: name, suffix: `-${name}` })),
});
const folder = writeFolder(at("project"), {
  "setupsmith.json": JSON.stringify(spec),
  "files/tool.exe": "program",
});

test("builds one configuration, or all with a value of its own", () => {
  const one = setupsmith("build", folder, "--cache", at("cache"), "--configuration", "X64");
  expect(one).toMatchObject({ status: 0, stdout: `Built ${join(folder, "Output", "Tool-1.0-setup-x64.exe")}\n` });
  const flags = ["--all-configurations", "-D", "version=2.1", "-o", at("dist")];
  const all = setupsmith("build", folder, "--cache", at("cache"), ...flags);
  expect(all.status).toBe(0);
  expect(readdirSync(at("dist"))).toEqual(["Tool-2.1-setup-x64.exe", "Tool-2.1-setup-x86.exe"]);
});

test.each([
  [["--configuration", "arm"], 'No configuration is named "arm". The project has x86, x64.'],
  [["-D", "Verison=2"], 'No fixed variable is named "Verison". The project has Version.'],
  [["--all-configurations", "-D", "Version="], "Give the product a version."],
])("check %j explains the mistake once", (args, cause) => {
  const { status, stdout } = setupsmith("check", folder, ...args);
  expect([status, stdout.trim().split("\n")]).toEqual([2, [expect.stringContaining(cause)]]);
});
