const DECLARATIONS = `type TPair = record A, B: Integer; end; TSteps = set of TSetupStep; TAction = procedure;
var I: Integer; S: String; C: Char; B: Boolean; O: TObject; P: TAction; Steps: TSteps; List: TArrayOfString;
function Pair: TPair; begin end; procedure Change(var X: Integer); begin end;`;

const STATEMENTS: Record<string, string> = {
  "ord-of-enum-constant": "I := Ord(ssInstall);",
  "cast-constant-to-enum": "B := Boolean(1);",
  "cast-constant-to-string": "S := String('ab');",
  "cast-number-to-char": "C := Char(I);",
  "order-of-text-constants": "B := 'ab' < 'cd';",
  "order-of-enums": "B := CurStep < ssDone;",
  "division-by-zero": "I := 1 div (2 - 2);",
  "real-to-integer": "I := 1.5;",
  "integer-as-condition": "if I then Exit;",
  "comparisons-without-parentheses": "if S = 'ab' and B then Exit;",
  "nil-to-string": "S := nil;",
  "assigned-on-pointer": "B := Assigned(P);",
  "inc-of-char": "Inc(C);",
  "inc-with-step": "Inc(I, 2);",
  "var-argument-of-other-type": "Change(Small);",
  "property-as-var-argument": "Change(WizardForm.Left);",
  "variable-in-set": "Steps := [CurStep];",
  "range-in-set": "B := I in [1..3];",
  "two-indexes": "S := List[0, 1];",
  "index-of-call": "S := StringSplit(S, [','], stAll)[0];",
  "member-in-operation": "I := (O as TControl).Left + 1;",
  "address-of-library-routine": "P := @Beep;",
  "pointer-without-call": "P;",
  "for-over-chars": "for C := 'a' to 'z' do I := 1;",
  "break-outside-loop": "Break;",
  "no-semicolon-before-except": "try if B then I := 1 except end;",
  "no-semicolon-before-until": "repeat if B then I := 1 until B;",
  "semicolon-before-else": "if B then I := 1; else I := 2;",
  "two-statements-in-case-else": "case I of 1: Exit; else I := 1; I := 2; end;",
  "empty-case": "case I of end;",
  "try-without-handler": "try I := 1; end;",
  "exit-with-parentheses": "Exit();",
  "adjacent-texts": "S := 'a' 'b';",
  "downcast-without-cast": "WizardForm := O;",
  "interface-to-class": "O := TObject(CreateOleObject('x'));",
  "type-as-argument": "I := SizeOf(TPair);",
  "type-as-selector": "case TPair of 1: end;",
  "field-of-result-in-case": "case Pair.A of 1: end;",
};

const PROGRAMS: Record<string, string> = {
  "blank-code": "\n\n",
  "line-with-semicolon": "procedure A;\n; a comment elsewhere\nbegin end;",
  "local-constant": "procedure A;\nconst X = 1;\nbegin end;",
  "typed-constant": "const X: Integer = 1;",
  "not-in-constant": "const X = not True;",
  "call-in-constant": "const X = Chr(65);",
  "record-without-last-semicolon": "type T = record A: Integer end;",
  "set-of-char": "type T = set of Char;",
  "variable-named-as-constant": "procedure A;\nvar mbError: Integer;\nbegin end;",
  "variable-named-as-used-routine": "procedure A; begin Log('ab'); end;\nprocedure B;\nvar Log: Integer;\nbegin end;",
  "array-type-before-use": `type R = record A: Byte; end; L = array of R;
    procedure A(var X: array of R); begin end;
    procedure B; var Y: L; begin A(Y); end;`,
  "forward-without-body": "procedure A; forward;",
  "forward-mismatch": "procedure A(X: Integer); forward;\nprocedure A(X: Cardinal); begin end;",
  "label-not-placed": "procedure A; label L; begin end;",
  "goto-out-of-loop": "procedure A; label L; begin\nwhile True do goto L; L: end;",
  "goto-into-try": "procedure A; label L; begin\ngoto L; try L: finally end; end;",
  "goto-past-break": "procedure A; label L; begin\nwhile True do begin goto L; Break; L: end; end;",
  "two-attributes": "<event('InitializeWizard')>\n<event('DeinitializeSetup')>\nprocedure A; begin end;",
  "attribute-on-event": "<event('InitializeWizard')>\nprocedure DeinitializeSetup; begin end;",
  "attribute-with-wrong-prototype": "<event('NeedRestart')>\nprocedure A; begin end;",
  "event-with-cardinal": "procedure CurPageChanged(Id: Cardinal); begin end;",
  "removed-event": "function SkipCurPage(Id: Integer): Boolean; begin end;",
  "import-flag-without-convention": "procedure A; external 'A@a.dll delayload';",
  "import-of-files-in-uninstaller": "procedure A; external 'A@files:a.dll stdcall uninstallonly';",
  "check-with-other-parameters": "[Dirs]\nName: {app}; Check: FileExists(1)",
  "main-without-period": "begin end;",
};

/** Programs at the edge of the language, most of which Delphi would accept. Each can show only one refusal. */
export const BORDERLINE_PROGRAMS: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries(STATEMENTS).map(([name, statement]) => [
      name,
      `${DECLARATIONS}\nprocedure CurStepChanged(CurStep: TSetupStep); var Small: Byte;\nbegin\n${statement}\nend;\n`,
    ]),
  ),
  ...PROGRAMS,
};
