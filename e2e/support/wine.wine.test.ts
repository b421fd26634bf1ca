import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openWine } from "./wine";

// The harness is checked against the official compiler, so that a fault in ours cannot hide a fault in it.
const SCRIPT = String.raw`
[Setup]
AppName=Probe
AppVersion=1
DefaultDirName=C:\Prøve 試験
OutputDir=.
OutputBaseFilename=setup
[Files]
Source: "tool.exe"; DestDir: "{app}"; DestName: "инструмент.exe"
[Icons]
Name: "{commonprograms}\試験"; Filename: "{app}\инструмент.exe"; Parameters: "i ""é 語"""; Comment: "Ω"
Name: "{userdesktop}\Missing"; Filename: "{app}\語\absent.exe"
[Registry]
Root: HKCU; Subkey: "Software\試験"; ValueType: string; ValueData: "a\""b"" 語"; Flags: uninsdeletekey
Root: HKCU; Subkey: "Software\試験"; ValueType: expandsz; ValueName: "é="""; ValueData: "%TEMP%\{app}\{app}"
Root: HKCU; Subkey: "Software\試験"; ValueType: multisz; ValueName: "list"; ValueData: "one{break}два"
Root: HKCU; Subkey: "Software\試験"; ValueType: dword; ValueName: "dword"; ValueData: "4000000000"
Root: HKCU; Subkey: "Software\試験"; ValueType: qword; ValueName: "qword"; ValueData: "5000000000"
Root: HKCU; Subkey: "Software\試験"; ValueType: binary; ValueName: "bytes"; ValueData: "00 ff"
`;
const APP = "C:\\Prøve 試験";

const wine = await openWine();
afterAll(() => wine.close());
const setup = path.join(wine.scratch, "setup.exe");

beforeAll(async () => {
  copyFileSync("node_modules/7zip-bin/win/ia32/7za.exe", path.join(wine.scratch, "tool.exe"));
  writeFileSync(path.join(wine.scratch, "probe.iss"), `\uFEFF${SCRIPT}`);
  expect(await wine.iscc(path.join(wine.scratch, "probe.iss"))).toMatchObject({ exitCode: 0 });
});

test("sees what an installer did, and that its uninstaller undid it", async () => {
  const clean = await wine.snapshot();
  expect(await wine.install(setup)).toMatchObject({ exitCode: 0, log: expect.stringContaining("succeeded") });

  expect(await wine.run(`${APP}\\инструмент.exe`)).toMatchObject({ stdout: expect.stringContaining("7-Zip") });
  expect(await wine.readRegistry("HKCU\\Software\\試験")).toEqual({
    "": { type: "string", data: 'a\\"b" 語' },
    'é="': { type: "expandsz", data: `%TEMP%\\${APP}\\${APP}` },
    list: { type: "multisz", data: ["one", "два"] },
    dword: { type: "dword", data: 4_000_000_000 },
    qword: { type: "qword", data: 5_000_000_000n },
    bytes: { type: "binary", data: "00ff" },
  });
  expect(wine.readShortcut("c:\\programdata\\Microsoft\\Windows\\Start Menu\\Programs\\試験.lnk")).toEqual({
    target: `${APP}\\инструмент.exe`,
    arguments: 'i "é 語"',
    workingDir: APP,
    comment: "Ω",
    iconFile: "",
  });
  expect(wine.readShortcut("C:\\users\\tester\\Desktop\\Missing.lnk").target).toBe(`${APP}\\語\\absent.exe`);
  expect(await wine.changesSince(clean)).toEqual(
    expect.arrayContaining([`added ${APP}\\инструмент.exe`, "added HKEY_CURRENT_USER\\Software\\試験 : list"]),
  );

  expect(await wine.uninstall(APP)).toMatchObject({ exitCode: 0, log: expect.stringContaining("Log closed") });
  expect(existsSync(wine.hostPath(APP))).toBe(false);
  expect(await wine.readRegistry("HKCU\\Software\\試験")).toBeUndefined();
  expect(await wine.changesSince(clean)).toEqual([]);
});

test("a snapshot notices changes and removals", async () => {
  writeFileSync(wine.hostPath("C:\\gone.txt"), "");
  const before = await wine.snapshot();
  rmSync(wine.hostPath("C:\\gone.txt"));
  await wine.run("reg", ["add", "HKCU\\Environment", "/v", "TMP", "/d", "C:\\", "/f"]);
  expect(await wine.changesSince(before)).toEqual([
    "removed C:\\gone.txt",
    "changed HKEY_CURRENT_USER\\Environment : TMP",
  ]);
});

test("reports exit codes, and ends a program that overruns", async () => {
  expect((await wine.run("cmd", ["/c", "exit 7"])).exitCode).toBe(7);
  await expect(wine.run("notepad", [], { timeoutMs: 1_000 })).rejects.toThrow("did not end in 1000 ms");
});

test("pictures the screen", async () => {
  const picture = path.join(wine.scratch, "screen.png");
  const brightness = async () => {
    await wine.screenshot(picture);
    return (await sharp(readFileSync(picture)).stats()).channels[0].mean;
  };
  await wine.run("start", ["notepad"]);
  await expect.poll(brightness, { timeout: 30_000, interval: 500 }).toBeGreaterThan(20);
});
