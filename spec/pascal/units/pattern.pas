// Patterns: # is a digit, ? any character, * any text, [A-F] one of these and [!A-F] none of them. + and {2,5} repeat,
// | parts alternatives, and \ takes the next character as it is. The pattern must be well-formed.

function SsPattern_TakeCharacter(var Pattern: String): String;
begin
  if Pattern[1] = '\' then
    Delete(Pattern, 1, 1);
  Result := Copy(Pattern, 1, 1);
  Delete(Pattern, 1, 1);
end;

function SsPattern_Skip(var Pattern: String; Sign: String): Boolean;
begin
  Result := SameStr(Copy(Pattern, 1, 1), Sign);
  if Result then
    Delete(Pattern, 1, 1);
end;

// Gives pairs of the first and the last character of each range.
function SsPattern_TakeSet(var Pattern: String; var Negated: Boolean): String;
var
  First: String;
begin
  Result := '';
  Negated := SsPattern_Skip(Pattern, '?');
  if Negated then
    Exit;
  if SsPattern_Skip(Pattern, '#') then
    Result := '09'
  else if SsPattern_Skip(Pattern, '[') then begin
    Negated := SsPattern_Skip(Pattern, '!');
    while not SsPattern_Skip(Pattern, ']') do begin
      First := SsPattern_TakeCharacter(Pattern);
      if (Copy(Pattern, 1, 2) <> '-]') and SsPattern_Skip(Pattern, '-') then
        Result := Result + First + SsPattern_TakeCharacter(Pattern)
      else
        Result := Result + First + First;
    end;
  end else begin
    First := SsPattern_TakeCharacter(Pattern);
    Result := First + First;
  end;
end;

procedure SsPattern_TakeCount(var Pattern: String; var Least, Most: Integer);
var
  Count: String;
begin
  Least := 1;
  Most := 1;
  if SsPattern_Skip(Pattern, '+') then
    Most := MaxInt
  else if SsPattern_Skip(Pattern, '{') then begin
    Count := Copy(Pattern, 1, Pos('' + '}', Pattern) - 1);
    Delete(Pattern, 1, Length(Count) + 1);
    Least := StrToInt(Copy(Count, 1, Pos('' + ',', Count + ',') - 1));
    Most := StrToIntDef(Copy(Count, Pos('' + ',', Count) + 1, Length(Count)), MaxInt);
  end;
end;

function SsPattern_IsIn(Character: Char; Ranges: String): Boolean;
var
  I: Integer;
begin
  Result := False;
  for I := 1 to Length(Ranges) div 2 do
    if (Character >= Ranges[2 * I - 1]) and (Character <= Ranges[2 * I]) then
      Result := True;
end;

// Reached has an x at each place in the text up to which the pattern can have matched so far.
function SsPattern_Advance(var Pattern: String; Text, Reached: String): String;
var
  Ranges: String;
  Negated: Boolean;
  Least, Most, Place, RunStart, Latest: Integer;
begin
  if SsPattern_Skip(Pattern, '*') then begin
    Negated := True;
    Most := MaxInt;
  end else begin
    Ranges := SsPattern_TakeSet(Pattern, Negated);
    SsPattern_TakeCount(Pattern, Least, Most);
  end;
  Result := StringOfChar('.', Length(Reached));
  RunStart := 1;
  for Place := 1 to Length(Reached) do begin
    if (Place > 1) and (SsPattern_IsIn(Text[Place - 1], Ranges) = Negated) then
      RunStart := Place;
    if (Place > Least) and (Reached[Place - Least] = 'x') then
      Latest := Place - Least;
    if (Latest >= RunStart) and (Place - Latest <= Most) then
      Result[Place] := 'x';
  end;
end;

function SsPattern_Matches(Text, Pattern: String): Boolean;
var
  Reached: String;
begin
  repeat
    Reached := 'x' + StringOfChar('.', Length(Text));
    while (Pattern <> '') and (Pattern[1] <> '|') do
      Reached := SsPattern_Advance(Pattern, Text, Reached);
    Result := Reached[Length(Reached)] = 'x';
  until Result or not SsPattern_Skip(Pattern, '|');
end;
