import { type Case, QUICK_SETUP } from "../support/case";

const FILE = "[Files]\nSource: a; DestDir: ";
const VALUE = "[Registry]\nRoot: HKLM; Subkey: k; ValueType: ";

/** Each follows the usual start of a script, and has one fault. */
const FAULTS = [
  "WizardStyle=modern dark",
  "Encryption=yes",
  "SignTool=mine $f",
  "SignedUninstaller=yes",
  "MessagesFile=a",
  "DisableStartupPrompt=maybe",
  "AppId={param:x}\n\n\nUsePreviousLanguage=yes",
  "ChangesEnvironment=",
  "OutputBaseFilename=a:b",
  "OutputManifestFile=a/b",
  "DiskSliceSize=262143",
  "AppComments={reg:HKLM\\a}",
  "AppComments={cm:Absent}",
  "SetupIconFile=a",
  "[Dirs] ; comment",
  "[Dirs]\n[/Files]",
  "[Dirs]\nName: a; Flags: deleteafterinstall\tsetntfscompression",
  "[Dirs]\nName: a; Check: DirExists(2147483648)",
  "[Dirs]\nName: a; BeforeInstall: Beep or Beep",
  "[Dirs]\nName: a; Languages: en",
  "[Tasks]\nName: a; Description: d\n\n\nName: a\\b\\c; Description: d",
  "[Types]\nName: a; Description: d; Flags: iscustom\n\n\nName: b; Description: d; Flags: iscustom",
  `${FILE}{tmp}; Flags: restartreplace`,
  `${FILE}{sys}; DestName: user32.dll`,
  `${FILE}x; Flags: signcheck`,
  `${FILE}x; Excludes: b; Flags: external`,
  `${VALUE}dword; ValueData: 99999999999999999999`,
  `${VALUE}dword`,
  `${VALUE}string; ValueData: {break}`,
  "[Run]\nFilename: f; Flags: nowait nowait",
  "[Run]\nFilename: f; Flags: postinstall logoutput",
  "[LangOptions]\nLanguageCodePage=1",
  "[CustomMessages]\nDefault.Name=x",
];

export const refusalCases: Case[] = [
  ...FAULTS.map((fault) => ({
    name: `refuses ${fault.replace(/\n+/g, " ")}`,
    script: `${QUICK_SETUP}\n\n${fault}`,
    files: { a: "a" },
    link: fault.includes("signcheck"),
  })),
  {
    name: "refuses a first disk without room",
    script: `${QUICK_SETUP}DiskSpanning=yes\nDiskSliceSize=262144`,
    link: true,
  },
];
