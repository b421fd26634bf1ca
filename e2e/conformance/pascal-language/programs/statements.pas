program Statements;
label Start;
type TPoint2 = record X, Y: Integer; end; TLine = record A, B: TPoint2; X: String; end;
var I, J: Integer; B: Boolean; S: String; Line: TLine; Lines: array of TLine; Step: TSetupStep; V: Variant;
function Point2: TPoint2; begin end;
procedure Branches;
begin
  if B then; if B then else; if B then else I := 1; if B then if I = 1 then I := 2 else I := 3;
  if B then I := 1 else if I = 1 then I := 2 else if I = 2 then begin end else Exit;
  if B then I := 1 else if V then I := 2; if Step then I := 1;
  I := 1 I := 2 begin I := 3 end;;; Exit
  case I of 1: ; 2, 3: I := 1; 4..6, 8, J..J + 1, Line.A.X: begin end else I := 2 end;
  case S + 'x' of 'a', 'bc': if B then I := 1 else I := 2; Trim(S): ; else end;
  case Step of ssInstall: case I of 1: Exit end; ssDone: if B then I := 1; else ; end;
  case V of 1, 'a': I := 1 end; case Trim(S) of 1: end; case WizardForm of nil: end;
end;
procedure Loops;
begin
  for I := 0 to 9 do; for I := J downto J - 1 do Continue; for Step := ssInstall to ssDone do Break;
  for V := 1 to Length(S) do I := 1; for Line.A.X := Line.B.X to Lines[I].A.Y do I := 1;
  while B do; while I < 3 do begin if B then Break; Continue end; repeat until B;
  repeat if B then Continue; while B do Break; Break until I = 1;
  while B do case I of 1: Break; 2: case J of 1: Continue end; 3: while B do Break; else Continue end;
  while B do try try Break; except Continue; end; finally try Break; finally Continue; end; end;
  for I := 1 to 2 do with Line, Line.A do with Line.B do case X of 1: try Break; except end; end;
end;
procedure Handlers;
begin
  try I := 1 finally I := 2 end; try except end; try Exit; except I := 1; finally I := 2; end;
  try I := 1; finally I := 2; except RaiseLastException; end;
end;
procedure Subjects;
var A: TPoint2;
begin
  with Line do begin X := 'a'; A.X := B.Y; with A do X := X + Y; end;
  with Line, Line.A do X := 1; with Lines[I].A, Lines[J].B do Y := X; with Point2 do I := X;
  with WizardForm, WizardForm.NextButton do begin Caption := Caption + 'x'; DirEdit.Text := ''; Show; end;
  with TStringList.Create do try Add('a'); Strings[0] := Strings[1]; finally Free; end;
  with Line.A do for I := X to Y do Inc(X);
end;
procedure Jumps;
label One, Two; var K: Integer; label Three, Inside, Before;
begin
  One: K := 1; if B then goto Two; goto One; Two: Two: ;
  for K := 1 to 2 do begin Three: if B then goto Three; Inside: end; goto Inside;
  Before: while B do begin goto Before; Break; end;
end;
begin
  Start: I := 1; if B then goto Start;
end.
whatever follows is ignored }
