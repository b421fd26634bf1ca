var
  SsVar_Names, SsVar_Values: TArrayOfString;

function SsVar_Default(Name: String): String; forward;

function SsVar_IndexOf(Name: String): Integer;
begin
  Result := GetArrayLength(SsVar_Names) - 1;
  while (Result >= 0) and not SameText(SsVar_Names[Result], Name) do
    Result := Result - 1;
end;

procedure SsVar_Set(Name, Value: String);
var
  Index: Integer;
begin
  Index := SsVar_IndexOf(Name);
  if Index < 0 then begin
    Index := GetArrayLength(SsVar_Names);
    SetArrayLength(SsVar_Names, Index + 1);
    SetArrayLength(SsVar_Values, Index + 1);
    SsVar_Names[Index] := Name;
  end;
  SsVar_Values[Index] := Value;
end;

function SsVar_Get(Name: String): String;
begin
  if SsVar_IndexOf(Name) < 0 then
    Result := SsVar_Default(Name)
  else
    Result := SsVar_Values[SsVar_IndexOf(Name)];
end;
