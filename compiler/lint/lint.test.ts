import { describe, expect, test } from "vitest";
import { problemsOf } from "../testing/compile-text";

const inCode = (code) => problemsOf(`[Code]\n${code}`);
const atStep = (step, body, declarations = "") =>
  inCode(
    `${declarations}\nprocedure CurStepChanged(S: TSetupStep);\nbegin\nif S = ${step} then begin ${body} end;\nend;`,
  );
const atStart = (body, declarations = "") =>
  inCode(`${declarations}\nfunction InitializeSetup: Boolean;\nvar S: String;\nbegin\nResult := True;\n${body}\nend;`);

describe("Result", () => {
  const of = (body) => inCode(`function F(N: Integer): String;\nbegin\n${body}\nend;`);

  test.each([
    "",
    "if N = 1 then Result := 'a';",
    "if N = 1 then Exit; Result := 'a';",
    "while N > 0 do Result := 'a';",
    "case N of 1: Result := 'a'; else Log('b'); end;",
  ])("can stay unset: %s", (body) => expect(of(body)).toEqual(["result-not-set: F"]));

  test.each([
    "if N = 1 then Result := 'a' else if N = 2 then Result := 'b' else RaiseException('c');",
    "if not RegQueryStringValue(HKLM, 'a', 'b', Result) then Log('none');",
    "case N of 1: Result := 'a'; 2: Result := 'b'; end;",
    "try Exit; finally Result := 'a'; end;",
    "while True do if N > 0 then begin Result := 'a'; Exit; end;",
    "repeat Result := 'a'; until N > 0;",
  ])("is set: %s", (body) => expect(of(body)).toEqual([]));

  test("an event is told of only where an unset result stops something", () => {
    expect(
      inCode("function ShouldSkipPage(Id: Integer): Boolean; begin if Id = wpReady then Result := True; end;"),
    ).toEqual([]);
    expect(inCode("<event('NextButtonClick')>\nfunction Go(Id: Integer): Boolean; begin end;")).toEqual([
      "result-not-set: Go",
    ]);
  });
});

describe("message boxes", () => {
  const BOX = "MsgBox('Hi', mbError, MB_YESNO or MB_DEFBUTTON2)";
  const FOUND = [`blocks-silent-run: ${BOX} => SuppressibleMsgBox('Hi', mbError, MB_YESNO or MB_DEFBUTTON2, IDNO)`];

  test("are found through calls, and get the suppressible form", () => {
    expect(atStart("Tell;", `procedure Tell; begin ${BOX}; end;`)).toEqual(FOUND);
    expect(atStart(`if WizardSilent then ${BOX};`)).toEqual(FOUND);
    expect(
      problemsOf(`[Run]\nFilename: a; Check: Ask\n[Code]\nfunction Ask: Boolean; begin Result := ${BOX} = IDYES; end;`),
    ).toEqual(FOUND);
  });

  test.each([
    [`if not WizardSilent then ${BOX};`, ""],
    [`if WizardSilent() then Exit; ${BOX};`, ""],
    [`Result := WizardSilent or (${BOX} = IDYES);`, ""],
    [`if (S = '') and not WizardSilent and (${BOX} = IDYES) then Exit;`, ""],
    [`if WizardSilent then Log('Hi') else ${BOX};`, ""],
    [`if not IsSilent then ${BOX};`, "var IsSilent: Boolean;"],
    ["Tell(WizardSilent);", `procedure Tell(Hush: Boolean); begin if not Hush then ${BOX}; end;`],
    [
      "WizardHook := @Clicked;",
      `var WizardHook: TNotifyEvent;\nprocedure Clicked(Sender: TObject); begin ${BOX}; end;`,
    ],
  ])("cannot block a silent run: %s", (body, declarations) => expect(atStart(body, declarations)).toEqual([]));
});

describe("moments", () => {
  const EXPAND = "Log(ExpandConstant('{app}\\a'));";
  const TOO_EARLY = ["app-folder-too-early: '{app}\\a'"];
  const onPage = (event, body) => inCode(`${event}\nbegin\n${body}\nend;`);

  test("{app} before the folder page is left", () => {
    expect(atStart("Early;", `procedure Early; begin ${EXPAND} end;`)).toEqual(TOO_EARLY);
    expect(onPage("procedure CurPageChanged(Id: Integer);", `if Id = wpSelectDir then ${EXPAND}`)).toEqual(TOO_EARLY);
    const next = "function NextButtonClick(Id: Integer): Boolean;";
    expect(onPage(next, `Result := True; case Id of wpLicense: ${EXPAND} end;`)).toEqual(TOO_EARLY);
    expect(onPage(next, `Result := True; if Id >= wpSelectDir then ${EXPAND}`)).toEqual([]);
    expect(atStart(`try ${EXPAND} except end;`)).toEqual([]);
    expect(atStart(`if IsUninstaller then ${EXPAND}`)).toEqual([]);
  });

  test("the wizard before it exists", () => {
    expect(atStart("S := WizardForm.Caption;")).toEqual(["wizard-too-early: WizardForm"]);
    expect(atStart("if Assigned(WizardForm) then S := WizardForm.Caption;")).toEqual([]);
  });

  test("writing into the folder before it exists", () => {
    const write = "SaveStringToFile(ExpandConstant('{app}\\a'), 'x', False)";
    expect(atStep("ssInstall", `${write};`)).toEqual([`app-folder-not-created: ${write}`]);
    expect(atStep("ssPostInstall", `${write};`)).toEqual([]);
    expect(atStep("ssInstall", `ForceDirectories(ExpandConstant('{app}')); ${write};`)).toEqual([]);
  });

  test("a restart flag that is set after the question", () => {
    const flag =
      "var Reboot: Boolean;\nprocedure Mark; begin Reboot := True; end;\nfunction NeedRestart: Boolean; begin Result := Reboot; end;";
    expect(atStep("ssPostInstall", "Mark;", flag)).toEqual(["restart-asked-too-late: Reboot := True"]);
    expect(atStep("ssInstall", "Mark;", flag)).toEqual([]);
  });

  test("what the uninstaller lacks", () => {
    const uninstall = "procedure DeinitializeUninstall;";
    expect(onPage(uninstall, "ExtractTemporaryFile('a');")).toEqual(["extract-in-uninstaller: ExtractTemporaryFile"]);
    expect(onPage(uninstall, "Log(ExpandConstant('{src}'));")).toEqual(["constant-in-uninstaller: '{src}'"]);
    expect(onPage(uninstall, "if not IsUninstaller then ExtractTemporaryFile('a');")).toEqual([]);
  });

  test("the current file of a folder", () => {
    const script = (flags) =>
      `[Files]\nSource: a\\*; DestDir: {app}; Flags: ${flags}; Check: IsNew\n[Code]\nfunction IsNew: Boolean; begin Result := CurrentFilename <> ''; end;`;
    const files = { "a/b.txt": "", "a/empty/": "" };
    expect(problemsOf(script("recursesubdirs createallsubdirs"), files)).toEqual(["no-current-file: CurrentFilename"]);
    expect(problemsOf(script("recursesubdirs"), files)).toEqual([]);
  });
});

describe("braces", () => {
  const GUID = "8B3E6F14-20D9-4A7C-B5E8-7F91C0A2D463";

  test.each([`'a\\{${GUID}}'`, "'{MyAppName}'", "'{App}'"])("ExpandConstant(%s) fails", (text) => {
    expect(atStart(`S := ExpandConstant(S + ${text});`)).toEqual([`unknown-constant-in-code: ${text}`]);
  });

  test.each([`'{{${GUID}}'`, "'{pf}\\{cm:NameAndVersion,{win},1}'", "'{%TEMP}'"])(
    "ExpandConstant(%s) works",
    (text) => {
      expect(atStart(`S := ExpandConstant(${text});`)).toEqual([]);
    },
  );

  test("an AppId that is still doubled", () => {
    const key = `'Uninstall\\{{${GUID}}_is1'`;
    expect(atStart(`Result := RegKeyExists(HKA, ${key});`)).toEqual([`doubled-brace-in-key: ${key}`]);
    expect(atStart("Result := RegKeyExists(HKA, Key);", `const Key = ${key};`)).toEqual([
      `doubled-brace-in-key: ${key}`,
    ]);
    expect(atStart(`S := ExpandConstant(${key});`)).toEqual([]);
    expect(atStart(`S := ${key}; StringChangeEx(S, '{{', '{', True);`)).toEqual([]);
  });
});

test("only rows of two different fixed types fail as an open array", () => {
  const declarations = (row) =>
    `type TRow = array[0..2] of String;\nvar Rows: array[0..4] of ${row};\nprocedure Take(All: array of ${row}); begin end;`;
  expect(atStart("Take(Rows);", declarations("array[0..2] of String"))).toEqual(["fixed-array-as-open-array: Rows"]);
  expect(atStart("Take(Rows);", declarations("TRow"))).toEqual([]);
  expect(atStart("Take(Rows);", declarations("String"))).toEqual([]);
});

test("names that do not mean what they seem to", () => {
  expect(problemsOf('[Icons]\nName: "{group}\\In/Out"; Filename: "https://a/b"')).toEqual([
    "slash-in-shortcut-name: {group}\\In/Out",
  ]);
  expect(problemsOf('[Icons]\nName: "{app}/bin\\Tool"; Filename: "a/b"')).toEqual([]);
  const code = "\n[Code]\nfunction Data(Param: String): String; begin Result := 'C:\\x'; end;";
  expect(problemsOf(`[Files]\nSource: a; DestDir: "Data\\b"${code}`, { a: "" })).toEqual([
    "function-name-as-folder: Data\\b => {code:Data}\\b",
  ]);
});
