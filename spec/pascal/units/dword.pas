// The engine reads a DWORD as a signed number, so one above 2147483647 has to reach it in hexadecimal.
function SsDword_Of(Text: String): String;
var
  Number: Int64;
begin
  Result := Trim(Text);
  Number := StrToInt64Def(Result, 0);
  if (Number > 2147483647) and (Number shr 32 = 0) then
    Result := Format('$%x', [Number]);
end;
