// Switches and the registry spell answers in many ways. What is no answer stays as it is, to be refused.

function SsAnswer_Choice(Value: String; Choices: array of String): String;
var
  I: Integer;
begin
  Result := Value;
  for I := GetArrayLength(Choices) - 1 downto 0 do
    if SameText(Value, Choices[I]) then
      Result := Choices[I];
end;

function SsAnswer_YesNo(Value: String): String;
begin
  case Lowercase(Value) of
    'yes', 'y', 'true', 'on': Result := '1';
    'no', 'n', 'false', 'off', '': Result := '0';
  else
    Result := Value;
  end;
end;
