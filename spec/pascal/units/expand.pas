// Fills in %NAME% in a text from the registry.

// Setup is a 32-bit program, for which %ProgramFiles% would be the other folder.
function SsExpand_ValueOf(Name: String): String;
begin
  Result := GetEnv(Name);
  if IsWin64 and SameText(Name, 'ProgramFiles') then Result := ExpandConstant('{commonpf64}');
  if IsWin64 and SameText(Name, 'CommonProgramFiles') then Result := ExpandConstant('{commoncf64}');
end;

// A name without a value stays as it is.
function SsExpand_Variables(Text: String): String;
var
  Before, Value: String;
  Sign: Integer;
begin
  Result := '';
  while Pos('' + '%', Text) > 0 do begin
    Sign := Pos('' + '%', Text);
    Before := Copy(Text, 1, Sign - 1);
    Delete(Text, 1, Sign);
    Sign := Pos('' + '%', Text);
    Value := SsExpand_ValueOf(Copy(Text, 1, Sign - 1));
    if Value = '' then Value := '%' else Delete(Text, 1, Sign);
    Result := Result + Before + Value;
  end;
  Result := Result + Text;
end;
