import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeProject } from "@/server/project-build/testing";
import { specWith } from "@/spec/testing";
import { QUICK_SETUP as SETUP, setupsmith, useScratchFolder } from "./testing";

const at = useScratchFolder();
process.env.XDG_CACHE_HOME = at("caches");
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
  expect(setupsmith("inspect", installer, "--code").stdout).toBe("This installer has no [Code] section.\n");
});

test("inspect lists an installer's routines, and says why it leaves files unverified", () => {
  const locked =
    "Password=x\nEncryption=yes\nEncryptionKeyDerivation=pbkdf2/1\n[Files]\nSource: shared.txt; DestDir: x";
  writeFileSync(at("code.iss"), `${SETUP}${locked}\n[Code]\nprocedure InitializeWizard;\nbegin\n  Beep;\nend;\n`);
  setupsmith("build", at("code.iss"), "-o", at("code.exe"));
  const listing = "routine INITIALIZEWIZARD()\n  call BEEP\n  return\n";
  expect(setupsmith("inspect", at("code.exe"), "--code").stdout).toContain(listing);
  expect(setupsmith("inspect", at("code.exe")).stdout).toMatch(/Verified 0 of 1 .*\nThe others are encrypted/);
});

test("the installer never replaces a file that it packs", () => {
  writeFileSync(at("tool.exe"), "mine");
  writeFileSync(
    at("self.iss"),
    `${SETUP}OutputDir=.\nOutputBaseFilename=tool\n[Files]\nSource: t*.exe; DestDir: {app}`,
  );
  expect(setupsmith("build", at("self.iss"))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("self.iss:10:9: error output-is-source"),
  });
  expect(setupsmith("iscc", at("self.iss")).status).toBe(2);
  expect(readFileSync(at("tool.exe"), "utf8")).toBe("mine");
});

test("a failed build exits with 2 and places its problems", () => {
  const script = at("project/demo.iss");
  expect(setupsmith("build", script, "-o", at("no.exe"), "--sandbox", at("project"))).toMatchObject({
    status: 2,
    stderr: `${script}:8:9: error unreadable-file: "${at("shared.txt")}" is outside the sandbox.\n`,
  });
  expect(existsSync(at("no.exe"))).toBe(false);
});

test.each([
  [["build", at("absent.iss")], 1, "does not exist"],
  [["build", at("project/demo.iss"), "-D", "=1"], 1, "NAME=VALUE"],
  [["build", at("project/demo.iss"), "-o", at("shared.txt")], 1, "is no installer"],
  [["import", at("project/demo.iss"), "-o", at("shared.txt/new")], 2, "not a directory"],
  [["export", at("project"), "-o", ""], 1, "The path is empty"],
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
    expect.stringMatching(/wrong\.iss:7:1: error [\w-]+: .*"AppVersion"\?$/),
    expect.stringMatching(/wrong\.iss:11:3: error [\w-]+: .*Lgo/),
  ]);
  const [first] = JSON.parse(setupsmith("check", script, "--json", "-D", "Version=2").stdout);
  expect(Object.keys(first)).toEqual(["file", "line", "column", "severity", "code", "message"]);
  expect(setupsmith("check", at("project/demo.iss"), "--json")).toMatchObject({ status: 0, stdout: "[]\n" });
});

test("a script's text cannot steer the terminal", () => {
  writeFileSync(at("escape.iss"), `#pragma message "a\x1b[2Jb"\n${SETUP}`);
  expect(setupsmith("check", at("escape.iss")).stdout).toContain("script-message: a?[2Jb\n");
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

test("a sound project passes its check without a word", () => {
  expect(setupsmith("check", writeProject(at("designed"), specWith()))).toMatchObject({ status: 0, stdout: "" });
});
