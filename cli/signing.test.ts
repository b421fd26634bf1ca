import { existsSync, readdirSync, readFileSync } from "node:fs";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { SEVEN_ZIP, writeFolder } from "@/e2e/support/folders";
import { createAuthority, PASSWORD } from "@/server/signing/testing/authority";
import { setupsmith } from "./testing";

const authority = createAuthority();
afterAll(authority.remove);
beforeEach(() => void vi.stubEnv("SETUPSMITH_PFX_PASSWORD", PASSWORD));
const { issue, pfx, at, verify, command } = authority;
const key = pfx(issue("Publisher", { rsa: 2048 }));
const SETUP =
  "[Setup]\nAppName=Demo\nAppVersion=1\nCreateAppDir=no\nInternalCompressLevel=none\nCompression=lzma2/fast\n";

function script(name, text, files = {}) {
  return `${writeFolder(at(name), { "a.iss": SETUP + text, ...files })}/a.iss`;
}

test("a signed build without a time stamp is repeatable, and inspect names the signer", () => {
  const files = { "tool.exe": readFileSync(SEVEN_ZIP), "run.ps1": "exit" };
  const source = script("twice", "[Files]\nSource: *; Excludes: a.iss; DestDir: {tmp}; Flags: sign", files);
  const build = (name) => setupsmith("build", source, "--sign-pfx", key, "--no-cache", "-o", at(name));
  const [first] = [build("1.exe"), build("2.exe")].map(({ stdout, stderr }) => stdout + stderr);
  expect(first).toContain("No time-stamp server");
  expect(first).toContain('run.ps1" is packed as it is');
  expect(readFileSync(at("1.exe")).equals(readFileSync(at("2.exe")))).toBe(true);
  expect(setupsmith("inspect", at("1.exe")).stdout).toContain("Signed by: CN=Publisher");
});

test("a wrong password is explained, and nothing is written", () => {
  vi.stubEnv("SETUPSMITH_PFX_PASSWORD", "guess");
  const { status, stderr } = setupsmith("build", script("wrong", ""), "--sign-pfx", key);
  expect([status, readdirSync(at("wrong"))]).toEqual([2, ["a.iss"]]);
  expect(stderr).toContain("password of the key file is wrong. It is read from SETUPSMITH_PFX_PASSWORD.");
});

test.each([
  ["UseSetupLdr=no", "With UseSetupLdr=no, an installer cannot be signed"],
  ["[Files]\nSource: fake.exe; DestDir: {tmp}; Flags: signonce", "cannot be signed. It is not a Windows program"],
])("what cannot be signed is not built: %s", (text, cause) => {
  const source = script("refused", text, { "fake.exe": "text" });
  expect(setupsmith("build", source, "--sign-pfx", key, "-o", at("no.exe")).stderr).toContain(cause);
  expect(existsSync(at("no.exe"))).toBe(false);
});

test("iscc runs the command that SignTool names, with its parameters", () => {
  const source = script("iscc", "SignTool=mine $qtwo words$q\nSignedUninstaller=no");
  const refused = setupsmith("iscc", "/Sother=tool $f", source);
  expect(refused.stderr).toMatch(/line 7 .* "mine" is not defined/);
  expect(setupsmith("iscc", `/Smine=${command("Publisher")}`, source)).toMatchObject({ status: 0, stderr: "" });
  expect(verify(at("iscc/Output/mysetup.exe")).isValid).toBe(true);
  expect(readFileSync(at("calls.txt"), "utf8")).toMatch(/^\S+\.exe two words \S*\n$/);
});
