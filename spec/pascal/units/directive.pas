// What the engine makes of a directive's text.
function SsDirective_Expand(Text: String): String;
begin
  if (Length(Text) > 1) and (Text[1] = '"') and (Text[Length(Text)] = '"') then
    Text := Copy(Text, 2, Length(Text) - 2);
  Result := ExpandConstant(Text);
end;
