import { expect, test } from "vitest";
import { emitScript, fieldAt } from "..";
import { listingOf, specWith } from "../testing";

const payload = listingOf("tool.exe", "docs/a.txt", "plugins/");
const linesOf = (changes) => emitScript(specWith(changes), payload).text.split("\r\n");

test("a typical project reads like a script written by hand", () => {
  const lines = linesOf({
    product: { architecture: "x64", icon: "logo.png" },
    install: { scope: "ask" },
    shortcuts: [{}, { location: "desktop", offer: "unticked" }],
    registry: [
      { name: "Home", data: "{app}" },
      { name: "Port", type: "dword", data: "0x1F90", onUpgrade: "keep" },
    ],
    run: [{}],
  });
  expect(lines.join("\n")).toBe(String.raw`; Made with Setupsmith, for Inno Setup 6.4.

[Setup]
AppId={{8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13}
AppName=Tool
AppVersion=1.2
AppPublisher=Acme
VersionInfoVersion=1.2.0.0
UninstallDisplayName=Tool
UninstallDisplayIcon={uninstallexe}
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
SetupIconFile=assets\logo.png.ico
PrivilegesRequired=admin
PrivilegesRequiredOverridesAllowed=dialog
DefaultDirName={autopf}\Tool
OutputBaseFilename=Tool-1.2-setup
Compression=lzma2/max
SolidCompression=yes
WizardStyle=modern
DisableProgramGroupPage=yes

[Languages]
Name: "english"; MessagesFile: "compiler:Default.isl"

[Tasks]
Name: "desktopicon"; Description: "{cm:CreateDesktopIcon}"; GroupDescription: "{cm:AdditionalIcons}"; Flags: unchecked

[Files]
Source: "files\*"; DestDir: "{app}"; Flags: ignoreversion recursesubdirs createallsubdirs sortfilesbyextension sortfilesbyname

[Icons]
Name: "{autoprograms}\Tool"; Filename: "{app}\tool.exe"
Name: "{autodesktop}\Tool"; Filename: "{app}\tool.exe"; Tasks: desktopicon

[Registry]
Root: HKA; Subkey: "Software\Acme"; Flags: uninsdeletekeyifempty
Root: HKA; Subkey: "Software\Acme\Tool"; ValueType: string; ValueName: "Home"; ValueData: "{app}"; Flags: uninsdeletevalue uninsdeletekeyifempty
Root: HKA; Subkey: "Software\Acme\Tool"; ValueType: dword; ValueName: "Port"; ValueData: "8080"; Flags: createvalueifdoesntexist uninsdeletevalue uninsdeletekeyifempty

[Run]
Filename: "{app}\tool.exe"; Description: "{cm:LaunchProgram,Tool}"; Flags: postinstall shellexec skipifsilent
`);
});

test("keys that Windows owns are never removed", () => {
  const key = "Software\\Microsoft\\Windows\\CurrentVersion\\Run";
  expect(linesOf({ registry: [{ key, name: "Tool" }] }).filter((line) => line.startsWith("Root"))).toEqual([
    `Root: HKA; Subkey: "${key}"; ValueType: string; ValueName: "Tool"; Flags: uninsdeletevalue`,
  ]);
});

test("rules for one file and for an empty folder", () => {
  const lines = linesOf({
    files: [
      { source: "tool.exe", destination: "{app}\\bin" },
      { source: "plugins", destination: "{app}\\extra" },
    ],
  });
  expect(lines).toContain('Source: "files\\tool.exe"; DestDir: "{app}\\bin"; Flags: ignoreversion');
  expect(lines).toContain('Name: "{app}\\extra"');
  expect(lines).toContain('Name: "{autoprograms}\\Tool"; Filename: "{app}\\bin\\tool.exe"');
});

test("a line break in a field cannot start a line of the script", () => {
  expect(linesOf({ product: { publisher: "a\r\n[Run]" } })).not.toContain("[Run]");
});

test("a place in the script leads back to its field", () => {
  const script = emitScript(specWith({ registry: [{ data: "needle" }] }), payload);
  expect(fieldAt(script, script.text.indexOf("needle"))).toEqual({ list: "registry", id: "registry0", name: "data" });
  expect(fieldAt(script, script.text.indexOf("1.2"))).toEqual({ section: "product", name: "version" });
  expect(fieldAt(script, 0)).toBeUndefined();
});
