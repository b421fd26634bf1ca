import { CONSTANTS, RENAMED_CONSTANTS } from "@/compiler/engine/constants";
import * as SECTIONS from "@/compiler/engine/entry-sections";
import { ACCOUNTS, KEYS } from "@/compiler/engine/windows";
import { type Case, QUICK_SETUP } from "../support/case";

const lines = (items: readonly string[], line: (item: string) => string): string => items.map(line).join("\n");

/** One entry for each flag of a section, with the flags that it needs. */
function everyFlag(section: SECTIONS.EntrySection, start: (flag: string) => string): string {
  const needed = (flag: string): string => section.needs?.find(([name]) => name === flag)?.[1] ?? "";
  const flags = section.flags.filter((flag) => flag !== "signcheck");
  return `[${section.name}]\n${lines(flags, (flag) => `${start(flag)}; Flags: ${flag} ${needed(flag)}`)}\n`;
}

/** Wine, unlike Windows, finds = on a Japanese number pad first. */
const KEY_NAMES = [...KEYS.keys()].filter((key) => key !== "=");

const DWORDS = [
  "0",
  '" $ff "',
  "0x1F",
  "4294967295",
  "+7",
  "-1",
  "4294967298",
  "-4294967297",
  "$123456789",
  "9223372036854775807",
  "{param:x}",
];
const QWORDS = ["007", "$FFFFFFFFFFFFFFFF", "{unchecked}"];

const CHOICES = `[Languages]
Name: en; MessagesFile: compiler:Default.isl
[Types]
Name: Own Type; Description: "{cm:AdditionalIcons}"; Languages: EN; MinVersion: 6.2; OnlyBelowVersion: 10.0.99
Name: b; Description: b
[Components]
Name: Main; Description: m; Types: " B  b"; ExtraDiskSpaceRequired: 4294967297; Languages: not en; MinVersion: 6.3; \
OnlyBelowVersion: 12
Name: main/Sub; Description: s
Name: main\\sub; Description: again
Name: unused; Description: u
[Tasks]
Name: T; Description: t; GroupDescription: g; Components: main; Languages: en; MinVersion: 10; OnlyBelowVersion: 6.1
Name: t/u; Description: u
`;
const WHEN = `Components: " main/SUB main"; Tasks: not (t and t\\u); Languages: en or en; MinVersion: 4.1,6.2sp1; \
OnlyBelowVersion: 0,10.0`;
const CALLS = `Check: Yes(1, 'a''b', True) and not (IsAdmin or IsWin64); \
BeforeInstall: Note(ExpandConstant('{app}')); AfterInstall: Done`;
const ROUTINES = `[Code]
function Yes(N: Integer; S: String; B: Boolean): Boolean; begin Result := B; end;
function Get(S: String): String; begin Result := S; end;
function Unused(S: String): String; begin Result := S; end;
procedure Note(S: String); begin end;
procedure Done; begin end;`;

export const entryCases: Case[] = [
  {
    name: "every flag",
    files: { a: "a" },
    script: [
      QUICK_SETUP,
      everyFlag(SECTIONS.TYPES, (flag) => `Name: ${flag}; Description: d`),
      everyFlag(SECTIONS.COMPONENTS, (flag) => `Name: ${flag}; Description: d`),
      everyFlag(SECTIONS.TASKS, (flag) => `Name: ${flag}; Description: d`),
      everyFlag(SECTIONS.DIRS, () => "Name: d"),
      everyFlag(SECTIONS.FILES, () => "Source: a; DestDir: {app}; StrongAssemblyName: s; FontInstall: f"),
      everyFlag(SECTIONS.ICONS, () => "Name: {group}\\i; Filename: f"),
      everyFlag(SECTIONS.INI, () => "Filename: f; Section: s"),
      everyFlag(SECTIONS.REGISTRY, () => "Root: HKLM; Subkey: k"),
      everyFlag(SECTIONS.RUN, () => "Filename: f"),
      everyFlag(SECTIONS.UNINSTALL_RUN, () => "Filename: f"),
    ].join(""),
  },
  {
    name: "every parameter",
    files: { "d/a.txt": "a", "d/b.PDB": "b", "d/s/c.a": "c", "d/s/a.z": "z", "d/e/f/": "", "d/{x}/y": "y" },
    script: `${QUICK_SETUP}${CHOICES}
[Dirs]
Name: "{app}\\a;b"; Attribs: readonly hidden system notcontentindexed; Permissions: users-modify admins-readexec; \
${WHEN};
${lines(Object.keys(ACCOUNTS), (account) => `Name: x; Permissions: ${account}-FULL`)}
[Files]
Source: d\\*; DestDir: {app}/; Excludes: "*.pdb, \\s\\c.*"; Attribs: hidden; Permissions: system-full; \
Flags: recursesubdirs createallsubdirs isreadme; ${WHEN}
Source: D\\A.txt; DestDir: {tmp}; DestName: {username}.txt
Source: d\\s\\..\\a.txt; DestDir: {tmp}\\sub
Source: d/a.txt; Flags: dontcopy
Source: .\\d\\*.*; DestDir: x; Flags: recursesubdirs sortfilesbyname
Source: d\\*; DestDir: y; Flags: recursesubdirs sortfilesbyextension sortfilesbyname
Source: d\\a.z; DestDir: z; DestName: n; Flags: recursesubdirs
Source: absent; DestDir: z; Flags: skipifsourcedoesntexist
Source: {src}\\*; DestDir: z; ExternalSize: 6000000000; Flags: external recursesubdirs createallsubdirs isreadme
Source: {src}\\x; DestDir: z; DestName: y; Flags: external
Source: d\\a.txt; DestDir: {sys}; DestName: user32.dll; Flags: allowunsafefiles
${lines(Object.keys(SECTIONS.COPY_MODES), (mode) => `Source: d\\a.txt; DestDir: c; CopyMode: ${mode}`)}
[Icons]
Name: {group}\\a; Filename: f; Parameters: "-x ""y"""; WorkingDir: w; IconIndex: -3; Comment: c; AppUserModelID: m; \
${WHEN}
Name: a\\b; Filename: f; IconFilename: i; IconIndex: $FFFFFFFE; \
AppUserModelToastActivatorCLSID: 6f9619ff-8B86-D011-B42D-00C04FC964FF; \
Flags: runmaximized runminimized dontcloseonexit closeonexit
Name: a\\b; Filename: f; HotKey: Alt+Shift+^F12
${lines(KEY_NAMES, (key) => `Name: a\\b; Filename: f; HotKey: "ctrl+${key}"`)}
[INI]
Filename: ""; Section: s; Key: k; String: ""; ${WHEN}
[Registry]
Root: hka64; Subkey: k; ValueType: None; ValueName: n; ValueData: {ignored; \
Permissions: users-read users-modify users-full; ${WHEN}
Root: HKCR32; Subkey: k; ValueType: string; ValueData: " {olddata} "
Root: HKCU; Subkey: k; ValueType: expandsz
Root: HKU; Subkey: k; ValueType: multisz; ValueData: a{break}{olddata}
Root: HKCC; Subkey: k; ValueType: binary; ValueData: " 00  fF 80"
${lines(DWORDS, (data) => `Root: HKLM; Subkey: k; ValueType: dword; ValueData: ${data}`)}
${lines(QWORDS, (data) => `Root: HKLM; Subkey: k; ValueType: qword; ValueData: ${data}`)}
[InstallDelete]
Type: files; Name: a; ${WHEN}
Type: FilesAndOrDirs; Name: b
[UninstallDelete]
Type: dirifempty; Name: c; ${WHEN}
[Run]
Filename: f; Parameters: p; WorkingDir: w; RunOnceId: ""; Description: d; StatusMsg: s; Verb: v; \
Flags: shellexec waituntilidle runhidden runmaximized; ${WHEN}
Filename: f; Flags: postinstall runascurrentuser logoutput
[UninstallRun]
Filename: f; Parameters: p; WorkingDir: w; RunOnceId: r; Description: ""; StatusMsg: s; Verb: v; Flags: shellexec; \
${WHEN}`,
  },
  {
    name: "every constant",
    script: `${QUICK_SETUP}[Dirs]
${lines([...CONSTANTS, ...RENAMED_CONSTANTS.keys()], (name) => `Name: {${name}}`)}
Name: {%PATH}{%A|{%B|%7c{{%7d}}} {{{app}
Name: {param:a|{drive:{src}}}{cm:LaunchProgram,{cm:nameandversion,1,%2c}}
Name: {ini:{win}\\a.ini,s,k|d}{reg:hklm64\\a\\b,|{sd}}{drive:%7bapp%7d}`,
  },
  {
    name: "calls of code from every section",
    files: { a: "a" },
    script: `${QUICK_SETUP}AppComments={code:Get|{code:get}}
Uninstallable=Yes(0, '', False)
[Types]
Name: t; Description: {code:Get}; Check: IsAdmin
[Components]
Name: c; Description: d; Check: IsWin64()
[Tasks]
Name: t; Description: d; Check: not not IsWin64
${lines(
  [
    "[Dirs]\nName: d",
    "[Files]\nSource: a; DestDir: d",
    "[Icons]\nName: a\\b; Filename: f",
    "[INI]\nFilename: f; Section: s",
    "[Registry]\nRoot: HKLM; Subkey: k; ValueType: qword; ValueData: {code:Unused}",
    "[InstallDelete]\nType: files; Name: n",
    "[UninstallDelete]\nType: files; Name: n",
    "[Run]\nFilename: f",
    "[UninstallRun]\nFilename: f",
  ],
  (entry) => `${entry}; ${CALLS}`,
)}
${ROUTINES}`,
  },
  {
    name: "built-in functions are referred to in order, without any [Code]",
    files: { a: "a" },
    script: `${QUICK_SETUP}ChangesAssociations=IsArm64
Uninstallable=IsX64OS
UninstallDisplayName={code:ExtractFilePath|{code:ExtractFileName|x}}
AppPublisher={code:ExtractFileDrive}
[Files]
Check: WizardSilent; DestName: {code:RemoveBackslash}; DestDir: {code:AddQuotes}; Source: {code:RemoveQuotes}; \
Flags: external
[Run]
StatusMsg: {code:GetEnv}; Filename: {code:AddBackslash}; AfterInstall: Beep; BeforeInstall: Log('x'); \
Check: FileExists(ExpandConstant('{app}'))
[Registry]
ValueData: {code:ExtractFileExt}; ValueType: string; Root: HKLM; Subkey: {code:ExtractFileDir}; Check: DirExists('x')
[Tasks]
Check: IsAdmin; Name: t; Description: {code:ExpandFileName}`,
  },
];
