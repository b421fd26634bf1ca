// Why the sources of a value gave nothing.
//: SsFoundNothing = Setup could not find %1 on this PC.

var
  SsFound_Reasons: String;

// Call it from an except block. A value is looked up often, but each reason is logged once.
procedure SsFound_NoteFailure;
var
  Reason: String;
begin
  Reason := GetExceptionMessage;
  if Pos(Reason, SsFound_Reasons) > 0 then Exit;
  SsFound_Reasons := SsFound_Reasons + #13#10#13#10 + Reason;
  Log(Reason);
end;

// Without words of the author's, it says which value is lacking.
procedure SsFound_Require(Answers: TArrayOfString; Name, Words: String);
var
  Index: Integer;
begin
  for Index := 0 to GetArrayLength(Answers) - 1 do
    if Answers[Index] <> '' then Exit;
  if Words = '' then Words := SsRecipe_Text('SsFoundNothing', [Name]);
  RaiseException(Words + SsFound_Reasons);
end;
