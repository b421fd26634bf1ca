import { expect, test } from "vitest";
import { applyEdits } from "../..";
import { built, imported, problemsOf, SETUP, scriptOf } from "../testing";

const droppedIn = (project) => problemsOf(project).filter(({ code }) => code === "dropped-feature");

function withFixes(script) {
  const project = imported(SETUP + script, { "installer/a.txt": "a" });
  expect(project.report.notices.join()).toContain("offer a fix");
  for (let round = 0; round < 5; round++)
    project.spec = applyEdits(project.spec, droppedIn(project)[0]?.fix.edits ?? []);
  expect(droppedIn(project)).toEqual([]);
  return project;
}

const inCode = (variables, body) =>
  `[Code]\n<event('InitializeWizard')>\nprocedure Start;\nvar ${variables};\nbegin\n${body}\nend;`;

// biome-ignore format: a table
test.each([
  ["MinVersion=4.1,5.0", "MinVersion=6.1sp1"],
  ["MinVersion=6.0", "MinVersion=6.1sp1"],
  ["MinVersion=4.1,6.2", "MinVersion=6.2"],
  ["ArchitecturesAllowed=x86 x64 ia64", "ArchitecturesAllowed=x86 x64\n"],
  ["ArchitecturesInstallIn64BitMode=ia64 x64", "Mode=x64\n"],
  ["AdminPrivilegesRequired=yes", "; AdminPrivilegesRequired=yes"],
  ["WindowVisible=yes\nAppContact=x", "SourceDir=files\nAppContact=x"],
  ["[Files]\nSource: a.txt; DestDir: {commonfavorites}; Flags: comparetimestampalso", "{userfavorites}; Flags: comparetimestamp\n"],
  ["[Languages]\nName: el; MessagesFile: compiler:Languages\\Greek.isl", 'Name: "el"; MessagesFile: "compiler:Default.isl"'],
  ["[Languages]\nName: de; MessagesFile: compiler:Languages\\Unofficial\\German.isl", "compiler:Languages\\German.isl"],
  [inCode("P: PChar", "Log('PChar'); { PChar }"), "P: PAnsiChar;\nbegin\nLog('PChar'); { PChar }"],
  [inCode("B: Boolean", "B := IsIA64 or (ProcessorArchitecture = paIA64);"), "B := False or (False);"],
  [inCode("B: Boolean", "case ProcessorArchitecture of paX64, paIA64: B := True; end;"), "paX64, paUnknown:"],
  [inCode("F: TSetupForm", "F.CenterInsideControl(MainForm, False); F.Center;"), "IfNeeded(True, WizardForm, False); F.FlipSize"],
  [inCode("S, T: String", "if LoadStringFromFile(ExpandConstant('{app}'), S) then StringChange(S, 'a', 'b');"), "if LoadStringFromFileAsText("],
  [inCode("S: String", "RegQueryBinaryValue(HKLM, 'a', 'b', S);"), "RegQueryBinaryValueAsText(HKLM"],
  ["[Code]\nfunction Find(Kind, Title: String): HWND;\n  external 'FindWindowA@user32.dll stdcall';", "FindWindowW@"],
])("fixes %s", (script, fixed) => {
  const project = withFixes(script);
  expect(scriptOf(project)).toContain(fixed);
  expect(built(project).errors).toEqual([]);
});

// biome-ignore format: a table
test.each([
  ["WizardImageFile=compiler:WizModernImage-IS.bmp", "=compiler:WizClassicImage-IS.bmp"],
  ["SetupIconFile=compiler:Examples\\Setup.ico", "=compiler:SetupClassicIcon.ico"],
  ['[Files]\nSource: "compiler:WizModernImage.bmp"; Flags: dontcopy', 'WizClassicImage.bmp"; DestName: "WizModernImage.bmp"; Flags'],
  ["[Files]\nSource: compiler:WizModernImage.bmp; DestName: a.bmp; Flags: dontcopy", "WizClassicImage.bmp; DestName: a.bmp; Flags"],
])("renames the compiler's file in %s", (script, fixed) => {
  expect(scriptOf(withFixes(script))).toContain(fixed);
});

test.each([
  "MinVersion=6.1\n; MinVersion=5.0",
  "MinVersion=0,10.0",
  "[Languages]\nName: de; MessagesFile: compiler:languages/german.isl",
  "[Run]\nFilename: a.exe; Check: IsIA64\n[Code]\nfunction IsIA64: Boolean; begin Result := False; end;",
  "[Code]\n#ifdef UNICODE\ntype Text = String;\n#else\ntype Text = PChar;\n#endif",
  "[Code]\nfunction Find(Title: AnsiString): HWND; external 'FindWindowA@user32.dll stdcall';",
  inCode(
    "MainForm: TSetupForm; S: AnsiString; B: TBitmapImage",
    "MainForm.Show; LoadStringFromFile('a', S); if B.Center then Exit;",
  ),
])("leaves alone what still works: %s", (script) => {
  expect(droppedIn(imported(SETUP + script))).toEqual([]);
});
