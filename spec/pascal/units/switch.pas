// Finds /Name or /Name=Value. The last one wins, and the engine has taken the quotes off.
function SsSwitch_Find(Name: String; var Value: String): Boolean;
var
  Index: Integer;
begin
  Result := False;
  for Index := 1 to ParamCount do
    if SameText(Copy(ParamStr(Index) + '=', 1, Length(Name) + 2), '/' + Name + '=') then begin
      Result := True;
      Value := Copy(ParamStr(Index), Length(Name) + 3, Length(ParamStr(Index)));
    end;
end;

function SsSwitch_Has(Name: String): Boolean;
var
  Value: String;
begin
  Result := SsSwitch_Find(Name, Value);
end;

// Empty for a switch that is bare or not given.
function SsSwitch_Value(Name: String): String;
var
  Value: String;
begin
  if SsSwitch_Find(Name, Value) then Result := Value else Result := '';
end;
