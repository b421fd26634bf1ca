import { describe, expect, test } from "vitest";
import { compileText, problemsOf, SETUP } from "../testing/compile-text";

const inRoutine = (statements) => `var I: Integer; S: String;\nprocedure Run;\nbegin\n${statements}\nend;`;

function errorsOf(code, before = "") {
  const { diagnostics, sources } = compileText(`${SETUP}${before}[Code]\n${code}\n`);
  return diagnostics
    .filter(({ severity }) => severity === "error")
    .sort((a, b) => a.span.start - b.span.start)
    .map(({ code, span, message, fix }) => ({
      found: `${code}: ${sources.get(span.file).slice(span.start, span.end)}${fix ? ` => ${fix.replacement}` : ""}`,
      message,
    }));
}

describe("one mistake gives one error, which says what to do", () => {
  test.each([
    ["function F: Boolean; begin F := True; end;", "assigned-function-name: F => Result", "Result :="],
    [
      "procedure NextButtonClick(Id: Integer); begin end;",
      "wrong-prototype: NextButtonClick",
      "function NextButtonClick(CurPageID: Integer): Boolean;",
    ],
    ["procedure P: Boolean; begin Result := True; end;", "procedure-with-result: :", '"function"'],
    [inRoutine("S := S.Text;"), "member-of-plain-value: Text", "String has no members"],
    [inRoutine("if Log(S) then Exit;"), "procedure-as-value: Log(S)", "Log is a procedure"],
    [inRoutine("I := StrToInt(S, 0);"), "too-many-arguments: 0", "Did you mean StrToIntDef?"],
    [inRoutine("MsgBox(S);"), "too-few-arguments: MsgBox(S)", "Typ: TMsgBoxType"],
    [inRoutine("if EndsText('a', S) then Exit;"), "delphi-only: EndsText", "Copy("],
    [inRoutine("LogFmt('%d', [I]);"), "needs-later-version: LogFmt", "6.5.2"],
    [inRoutine("WizardForm.WizardBitmapImage.PngImage.Free;"), "needs-later-version: PngImage", "6.5.2"],
    [
      inRoutine("S := ExpandConstnt(S) + ExpandConstnt(S);"),
      "unknown-identifier: ExpandConstnt => ExpandConstant",
      "?",
    ],
    [inRoutine("WizardForm.NextButon.Caption := S;"), "unknown-member: NextButon => NextButton", "TWizardForm"],
    [`${inRoutine("Later;")}\nprocedure Later; begin end;`, "used-before-declaration: Later", "forward;"],
    [inRoutine("S := 'Count: ' + I;"), "type-mismatch: 'Count: ' + I", "IntToStr"],
    [inRoutine("if I = 1 and S = '' then Exit;"), "type-mismatch: 1 and S", "parentheses"],
    [inRoutine("I = 1;"), "assignment-expected:  =  =>  := ", ":="],
    [inRoutine("if I := 1 then Exit else Exit;"), "pascal-syntax: :=", "write = instead"],
    [inRoutine("if I = 1 then Exit; else Exit;"), "misplaced-else: else", "semicolon"],
    [inRoutine('Log("text");'), 'invalid-character: "', "single quotes"],
    [inRoutine("Log('it's');"), "pascal-syntax: s", '")"'],
    [inRoutine("{ under {app}, if it's there }\nI := 1;"), "brace-in-comment: {app}", "(* and *)"],
    [inRoutine("{ never closed"), "unclosed-comment: {", "}"],
    [inRoutine("WizardForm.OnShow := @Run;"), "wrong-prototype: @Run", "Sender: TObject"],
    ["var X: Strng;\nprocedure P; begin X := X + 1; X.Y(X[1]); end;", "unknown-identifier: Strng => String", "?"],
    [
      "procedure P(A: Integer, B: Integer); begin A := B; end;\nprocedure Q; begin P(1, 2); end;",
      "pascal-syntax: ,",
      ";",
    ],
    ["procedure P;\nconst N = 1;\nbegin Sleep(N); end;", "delphi-only: const", "above the routine"],
    [
      "procedure P; begin if True then begin Exit; end;\nprocedure Q; begin P; end;",
      "pascal-syntax: procedure",
      '"end"',
    ],
    ["procedure P; begin end; end;\nprocedure Q; begin P; end;", "pascal-syntax: ;", "one too many"],
    [
      "<event('InitializeWizzard')> procedure P; begin end;",
      "unknown-event: 'InitializeWizzard' => 'InitializeWizard'",
      "?",
    ],
    ["procedure InitializeWizard; begin end;\n".repeat(2), "duplicate-identifier: InitializeWizard", "<event("],
    ["procedure P; external 'P@p.dll fastcall';", "invalid-external: 'P@p.dll fastcall'", "stdcall"],
  ])("%s", (code, found, advice) => {
    expect(errorsOf(code)).toEqual([{ found, message: expect.stringContaining(advice) }]);
  });

  test.each(["1.2.3", "My App", "C:\\\\Tools", "https://example.com"])("the unquoted define %j", (value) => {
    const errors = errorsOf(inRoutine("S := {#Value};"), `#define Value "${value}"\n`);
    expect(errors).toEqual([
      { found: expect.stringMatching(/^unquoted-define/), message: expect.stringContaining("'{#") },
    ]);
  });

  test("a missing Check function is marked in its entry, with the prototype to add", () => {
    expect(errorsOf("", "[Dirs]\nName: {app}; Check: Wanted('a', 1)\n")).toEqual([
      {
        found: "missing-routine: Wanted",
        message: expect.stringContaining("Wanted(Param1: String; Param2: Integer): Boolean;"),
      },
    ]);
  });
});

test("mistakes in several statements and routines come together", () => {
  const first = inRoutine("I := ;\nS := 1;\nwhile I < do Nothing;\nI := 1 div 0;");
  const code = `${first}\nvar X Integer;\nprocedure Q; begin Break; X := 1; end;`;
  expect(errorsOf(code).map(({ found }) => found)).toEqual([
    "pascal-syntax: ;",
    "type-mismatch: 1",
    "pascal-syntax: do",
    "unknown-identifier: Nothing",
    "division-by-zero: 1 div 0",
    "pascal-syntax: Integer",
    "outside-loop: Break",
  ]);
});

test("a line that starts with a bracket is explained", () => {
  const messages = errorsOf(inRoutine("S := Format('%d',\n[I]);")).map(({ message }) => message);
  expect(messages.join()).toContain("line above");
});

test("a problem in an included file is marked there", () => {
  const { diagnostics } = compileText(`${SETUP}[Code]\n#include "more.pas"\n`, { "more.pas": "\nvar X: Nope;" });
  expect(diagnostics.map(({ span }) => span)).toEqual([
    { file: expect.stringMatching(/more\.pas$/), start: 8, end: 12 },
  ]);
});

test.each([
  ["FileCopy(S, S, True);", "deprecated-function: FileCopy => CopyFile"],
  ["S := #13#10 + 'Привет';", "text-loses-characters: 'Привет'"],
  ["TStrings.Create.Free;", "abstract-class: TStrings.Create"],
])("%s draws a warning", (statement, warning) => {
  expect(problemsOf(`[Code]\n${inRoutine(statement)}`)).toContain(warning);
});

test("the field of a result draws a warning only where it breaks the stack", () => {
  const code = "type R = record B: Boolean; end;\nfunction F: R; begin Result.B := F().B; if F.B then Exit; end;";
  expect(problemsOf(`[Code]\n${code}`).filter((each) => each.startsWith("field-of-call"))).toEqual([
    "field-of-call: F.B",
  ]);
});
