import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { SETUP } from "@/compiler/testing/compile-text";
import { writeProject } from "@/server/project-build/testing";
import { specWith } from "@/spec/testing";
import { setupsmith } from "./testing";

const folder = mkdtempSync(join(tmpdir(), "setupsmith-test-"));
afterAll(() => rmSync(folder, { recursive: true }));
process.env.XDG_CACHE_HOME = join(folder, "caches");
const at = (path) => join(folder, path);
mkdirSync(at("project"));
writeFileSync(at("shared.txt"), "hello");
writeFileSync(at("project/demo.iss"), `${SETUP}[Files]\nSource: ..\\shared.txt; DestDir: {app}`);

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

test("check lists every problem with its place, as text or JSON", () => {
  const script = at("project/wrong.iss");
  writeFileSync(script, `${SETUP}AppVerison={#Version}\n[Code]\nprocedure Go;\nbegin\n  Lgo('x');\nend;\n`);
  const text = setupsmith("check", script, "-D", "Version=2");
  expect(text.status).toBe(2);
  expect(text.stdout.trim().split("\n")).toEqual([
    expect.stringMatching(/wrong\.iss:6:1: error [\w-]+: .*"AppVersion"\?$/),
    expect.stringMatching(/wrong\.iss:10:3: error [\w-]+: .*Lgo/),
  ]);
  const [first] = JSON.parse(setupsmith("check", script, "--json", "-D", "Version=2").stdout);
  expect(Object.keys(first)).toEqual(["file", "line", "column", "severity", "code", "message"]);
  expect(setupsmith("check", at("project/demo.iss"), "--json")).toMatchObject({ status: 0, stdout: "[]\n" });
});

test("a script sees the environment and runs programs only where that is allowed", () => {
  const script = at("project/machine.iss");
  const made = at("made.txt");
  const program = `'${process.execPath}', '-e "fs.writeFileSync(process.argv[1], String(1))" "${made}"'`;
  writeFileSync(script, `#if GetEnv("PATH") == ""\n#error no environment\n#endif\n#expr Exec(${program})\n${SETUP}`);
  expect(setupsmith("check", script, "--sandbox", at("project")).stdout).toContain("no environment");
  expect(setupsmith("check", script)).toMatchObject({ status: 2, stdout: expect.stringContaining("--allow-exec") });
  expect(existsSync(made)).toBe(false);
  expect(setupsmith("check", script, "--allow-exec")).toMatchObject({ status: 0, stdout: "" });
  expect(existsSync(made)).toBe(true);
});

test("the cache is where it is asked to be, and does not change the installer", () => {
  const build = (name, ...flags) => {
    expect(setupsmith("build", at("project/demo.iss"), "-o", at(name), ...flags).status).toBe(0);
    return readFileSync(at(name));
  };
  const plain = build("plain.exe", "--no-cache");
  for (const name of ["cold.exe", "warm.exe"]) expect(build(name, "--cache", at("cache")).equals(plain)).toBe(true);
  expect(readdirSync(at("cache"))).not.toEqual([]);
});

test("builds and checks a project folder", () => {
  const project = writeProject(at("designed"), specWith());
  expect(setupsmith("check", project)).toMatchObject({ status: 0, stdout: "" });
  const installer = at("designed/Output/Tool-1.2-setup.exe");
  expect(setupsmith("build", project)).toMatchObject({ status: 0, stdout: `Built ${installer}\n` });
  expect(setupsmith("inspect", installer).stdout).toContain("{app}\\tool.exe");
});

describe("iscc", () => {
  test("takes ISCC's switches and names the result as ISCC does", () => {
    mkdirSync(at("includes"));
    writeFileSync(at("includes/publisher.iss"), "AppPublisher={#Who} {#Year}");
    writeFileSync(at("first.iss"), "#define Year 2026");
    writeFileSync(at("project/switches.iss"), `${SETUP}#include "publisher.iss"`);
    const switches = [`/O${at("out")}`, "/Fnamed", "-DWho=Two words", `/I${at("includes")}`, `/J${at("first.iss")}`];
    const result = setupsmith("iscc", ...switches, at("project/switches.iss"));
    expect(result).toMatchObject({ status: 0, stderr: "" });
    expect(result.stdout).toMatch(/Successful compile \([\d.]+ sec\)\. Resulting Setup program filename is:\n/);
    expect(result.stdout.trim().split("\n").at(-1)).toBe(at("out/named.exe"));
    expect(setupsmith("inspect", at("out/named.exe"), "--json").stdout).toContain("Two words 2026");
  });

  test("reads standard input, and can leave out the installer", () => {
    const run = (input) =>
      spawnSync(process.execPath, ["bin/setupsmith.js", "iscc", "/O-", "-"], { encoding: "utf8", input });
    expect(run(SETUP)).toMatchObject({ status: 0, stdout: expect.stringContaining("Output was disabled.") });
    expect(run(`${SETUP}Nonsense=1`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^Error on line 6 in <stdin>: .*\nCompile aborted\.\n$/),
    });
  });

  test.each([
    [["/Q", "/O-", at("project/demo.iss")], 0, /^$/],
    [[], 1, /^Usage:/],
    [["/X", "a.iss"], 1, /^Unknown option: \/X/],
    [["a.iss", "b.iss"], 1, /more than one script/],
    [["/Q", at("absent.iss")], 2, /absent\.iss/],
  ])("exits as ISCC does: %#", (words, status, stderr) => {
    expect(setupsmith("iscc", ...words)).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(stderr) });
  });
});
