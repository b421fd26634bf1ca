// Split, replace and pad text
// String routines that keep letters of every language.
//
// Assign the result of Copy, Trim or Lowercase to a String before you compare it or add it to
// another. Otherwise it loses the letters that the PC's code page lacks.

// The parts between separators, trimmed, without the empty ones. StringJoin puts them together again.
function SplitText(Text, Separator: String): TArrayOfString;
var
  Parts: TArrayOfString;
  Index, Count: Integer;
begin
  Parts := StringSplit(Text, [Separator], stAll);
  Count := 0;
  for Index := 0 to GetArrayLength(Parts) - 1 do begin
    Parts[Count] := Trim(Parts[Index]);
    if Parts[Count] <> '' then Count := Count + 1;
  end;
  SetArrayLength(Parts, Count);
  Result := Parts;
end;

function ReplacedText(Text, Old, New: String): String;
begin
  StringChangeEx(Text, Old, New, True);
  Result := Text;
end;

function TextEndsWith(Text, Ending: String): Boolean;
var
  Tail: String;
begin
  Tail := Copy(Text, Length(Text) - Length(Ending) + 1, Length(Ending));
  Result := Tail = Ending;
end;

function WithLeadingZeros(Text: String; Width: Integer): String;
begin
  Result := Text;
  while Length(Result) < Width do
    Result := '0' + Result;
end;
