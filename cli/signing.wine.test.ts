import { execFile } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { SEVEN_ZIP, writeFolder } from "@/e2e/support/folders";
import { openWine } from "@/e2e/support/wine";
import { noise } from "@/server/build/testing/noise";
import { keySigner, readSignature } from "@/server/signing/authenticode";
import { readPkcs12 } from "@/server/signing/pkcs12";
import { createAuthority, PASSWORD } from "@/server/signing/testing/authority";

const wine = await openWine();
const authority = createAuthority();
afterAll(() => wine.close());
afterAll(authority.remove);
const { issue, pfx, at, verify } = authority;

const SLICE_BYTES = 4_800_000;
const SCRIPT = `[Setup]
AppName=Signed
AppVersion=1
DefaultDirName=C:\\Signed
PrivilegesRequired=lowest
Compression=none
InternalCompressLevel=none
#ifdef Spanned
DiskSpanning=yes
DiskSliceSize=${SLICE_BYTES}
#endif
[Files]
Source: app\\*; DestDir: {app}; Flags: signonce
[Code]
function InitializeSetup: Boolean;
begin
  Result := CopyFile(ParamStr(0), 'C:\\inner.exe', False);
end;
`;

const env = {
  ...process.env,
  SETUPSMITH_PFX_PASSWORD: PASSWORD,
  SETUPSMITH_TIMESTAMP_URLS: await authority.startTimeStamps(),
};
const tool = readFileSync(SEVEN_ZIP);
const files = { "a.iss": SCRIPT, "app/tool.exe": tool, "app/vendor.exe": tool, "app/data.bin": noise(1000) };
const folder = writeFolder(at("project"), files);
await keySigner(await readPkcs12(readFileSync(pfx(issue("Vendor"))), PASSWORD), [])(`${folder}/app/vendor.exe`);
const key = pfx(issue("Publisher", { rsa: 2048 }));

async function build(name, ...more) {
  const args = ["bin/setupsmith.js", "build", `${folder}/a.iss`, "--sign-pfx", key, "--no-cache", "-o", at(name)];
  await promisify(execFile)(process.execPath, [...args, ...more], { env });
  return at(name);
}

test("the installer, its setup program, the uninstaller and the payload are signed, and all of them run", async () => {
  const installer = await build("setup.exe");
  expect(await wine.install(installer)).toMatchObject({ exitCode: 0 });
  const installed = ["C:\\inner.exe", "C:\\Signed\\unins000.exe", "C:\\Signed\\tool.exe"].map((path) =>
    wine.hostPath(path),
  );
  for (const file of [installer, ...installed])
    expect(verify(file), file).toMatchObject({ isValid: true, isTimeStamped: true });
  expect(await readSignature(wine.hostPath("C:\\Signed\\vendor.exe"))).toMatchObject({ name: "Vendor" });
  expect(readFileSync(`${folder}/app/tool.exe`).equals(tool)).toBe(true);
  expect((await wine.run("C:\\Signed\\tool.exe")).stdout).toContain("7-Zip");

  expect(await wine.uninstall("C:\\Signed")).toMatchObject({ exitCode: 0 });
  expect(existsSync(wine.hostPath("C:\\Signed"))).toBe(false);
});

test("with disk spanning, the signed installer still fits the first disk", async () => {
  const installer = await build("disk.exe", "-D", "Spanned");
  expect(verify(installer).isValid).toBe(true);
  expect(existsSync(at("disk-2.bin"))).toBe(true);
  expect(statSync(installer).size + statSync(at("disk-1.bin")).size).toBeLessThanOrEqual(SLICE_BYTES);
  expect(await wine.install(installer, ["/DIR=C:\\Spanned"])).toMatchObject({ exitCode: 0 });
});
