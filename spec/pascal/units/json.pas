// Reads JSON, with comments and closing commas. A place is a JSON Pointer without its first slash, and its last step
// may be "~=" and the source of an item in a list. Routines that take a position want a text that ends with #0.
//: SsJsonInvalid = The file %1 is not valid JSON: there is a mistake in line %2.

type
  // A member of the object or list that lies between Open and Close. Open is 0 for an empty file.
  SsJson_Spot = record
    Open, Close, Start, ValueStart, Stop, CommaBefore, LastStart, LastStop: Integer;
    Step, Rest: String;
  end;

var
  SsJson_LastValid: String;

procedure SsJson_SkipSpace(Text: String; var At: Integer);
begin
  while True do
    case Text[At] of
      ' ', #9, #10, #13: At := At + 1;
      '/':
        if Text[At + 1] = '/' then begin
          At := SsScan_LineStop(Text, At);
          if At > Length(Text) then At := Length(Text);
        end else if (Text[At + 1] = '*') and (SsScan_Find(Text, At + 2, '*/') < Length(Text)) then
          At := SsScan_Find(Text, At + 2, '*/') + 2
        else
          Exit;
    else
      Exit;
    end;
end;

function SsJson_SkipDigits(Text: String; var At: Integer): Boolean;
begin
  Result := False;
  while (Ord(Text[At]) >= 48) and (Ord(Text[At]) <= 57) do begin
    Result := True;
    At := At + 1;
  end;
end;

function SsJson_SkipNumber(Text: String; var At: Integer): Boolean;
begin
  if Text[At] = '-' then At := At + 1;
  Result := Text[At] = '0';
  if Result then At := At + 1 else Result := SsJson_SkipDigits(Text, At);
  if Result and (Text[At] = '.') then begin
    At := At + 1;
    Result := SsJson_SkipDigits(Text, At);
  end;
  if Result and ((Text[At] = 'e') or (Text[At] = 'E')) then begin
    At := At + 1;
    if (Text[At] = '+') or (Text[At] = '-') then At := At + 1;
    Result := SsJson_SkipDigits(Text, At);
  end;
end;

function SsJson_SkipString(Text: String; var At: Integer): Boolean;
var
  Code: Integer;
begin
  Result := False;
  if Text[At] <> '"' then Exit;
  repeat
    At := At + 1;
    Code := Ord(Text[At]);
    if Code = 92 then begin
      At := At + 1;
      case Text[At] of
        '"', '\', '/', 'b', 'f', 'n', 'r', 't': ;
        'u': if StrToIntDef('$' + SsScan_Part(Text, At + 1, At + 5) + '0', -1) < 0 then Exit;
      else
        Exit;
      end;
    end else if Code < 32 then
      Exit;
  until Code = 34;
  At := At + 1;
  Result := True;
end;

function SsJson_SkipWord(Text: String; var At: Integer; Word: String): Boolean;
begin
  Result := SsScan_Has(Text, At, Word);
  if Result then At := At + Length(Word);
  if Result then SsJson_SkipSpace(Text, At);
end;

function SsJson_SkipName(Text: String; var At: Integer): Boolean;
begin
  Result := SsJson_SkipString(Text, At);
  if Result then SsJson_SkipSpace(Text, At);
  Result := Result and SsJson_SkipWord(Text, At, ':');
end;

// On False, At is the mistake.
function SsJson_SkipValue(Text: String; var At: Integer): Boolean;
var
  Ending: String;
begin
  case Text[At] of
    '{': Ending := '}';
    '[': Ending := ']';
    't': Ending := 'true';
    'f': Ending := 'false';
    'n': Ending := 'null';
  else
    begin
      if Text[At] = '"' then Result := SsJson_SkipString(Text, At) else Result := SsJson_SkipNumber(Text, At);
      Exit;
    end;
  end;
  Result := False;
  if Length(Ending) = 1 then
    repeat
      At := At + 1;
      SsJson_SkipSpace(Text, At);
      if Text[At] <> Ending[1] then begin
        if ((Ending = '}') and not SsJson_SkipName(Text, At)) or not SsJson_SkipValue(Text, At) then Exit;
        SsJson_SkipSpace(Text, At);
      end;
    until Text[At] <> ',';
  Result := SsScan_Has(Text, At, Ending);
  if Result then At := At + Length(Ending);
end;

// The position of the first mistake, or 0. A text without any value has none.
function SsJson_Mistake(Text: String): Integer;
var
  At: Integer;
  IsValid: Boolean;
begin
  Text := Text + #0;
  At := 1;
  SsJson_SkipSpace(Text, At);
  IsValid := (At = Length(Text)) or SsJson_SkipValue(Text, At);
  if IsValid then SsJson_SkipSpace(Text, At);
  if IsValid and (At = Length(Text)) then Result := 0 else Result := At;
end;

procedure SsJson_Check(Path, Text: String);
var
  At: Integer;
begin
  if Text = SsJson_LastValid then Exit;
  At := SsJson_Mistake(Text);
  if At > 0 then SsRecipe_Fail('SsJsonInvalid', [Path, SsScan_LineNumber(Text, At)]);
  SsJson_LastValid := Text;
end;

// A string's own letters. Null is empty, and other values are as written.
function SsJson_Text(Source: String): String;
var
  Letter: String;
begin
  if Source = 'null' then Result := '' else Result := Source;
  if not SsScan_Has(Source, 1, '"') then Exit;
  Source := SsScan_Part(Source, 2, Length(Source));
  Result := SsScan_Take(Source, '\');
  while Source <> '' do begin
    Letter := SsScan_Part(Source, 1, 2);
    case Source[1] of
      'b': Letter := #8;
      't': Letter := #9;
      'n': Letter := #10;
      'f': Letter := #12;
      'r': Letter := #13;
      'u':
        begin
          Letter := SsScan_Letter(StrToInt('$' + SsScan_Part(Source, 2, 6)));
          Delete(Source, 1, 4);
        end;
    end;
    Delete(Source, 1, 1);
    Result := Result + Letter + SsScan_Take(Source, '\');
  end;
end;

// Any text as one step of a place.
function SsJson_Step(Name: String): String;
begin
  Result := SsScan_Replaced(SsScan_Replaced(Name, '~', '~0'), '/', '~1');
end;

function SsJson_NameOf(Step: String): String;
begin
  Result := SsScan_Replaced(SsScan_Replaced(Step, '~1', '/'), '~0', '~');
end;

function SsJson_IsItem(Step, Source: String): Boolean;
begin
  Step := SsJson_NameOf(SsScan_Rest(Step, 3));
  if (Step[1] = '"') and (Source[1] = '"') then
    Result := SsJson_Text(Step) = SsJson_Text(Source)
  else
    Result := SsScan_WithoutSpace(Step) = SsScan_WithoutSpace(Source);
end;

// Of members with one name the last counts, as it does for most programs.
function SsJson_FindMember(Text: String; var Spot: SsJson_Spot): Boolean;
var
  At, Start, ValueStart, Comma, Index: Integer;
  IsWanted: Boolean;
begin
  Result := False;
  Spot.LastStart := 0;
  Comma := 0;
  Index := 0;
  At := Spot.Open + 1;
  SsJson_SkipSpace(Text, At);
  while (Text[At] <> '}') and (Text[At] <> ']') do begin
    Start := At;
    IsWanted := Spot.Step = IntToStr(Index);
    if Text[Spot.Open] = '{' then begin
      SsJson_SkipString(Text, At);
      IsWanted := SsJson_Text(SsScan_Part(Text, Start, At)) = SsJson_NameOf(Spot.Step);
      SsJson_SkipSpace(Text, At);
      SsJson_SkipWord(Text, At, ':');
    end;
    ValueStart := At;
    if not SsJson_SkipValue(Text, At) then RaiseException('The JSON was not checked.');
    if SsScan_Has(Spot.Step, 1, '~=') then
      IsWanted := (Start = ValueStart) and SsJson_IsItem(Spot.Step, SsScan_Part(Text, Start, At));
    if IsWanted then begin
      Result := True;
      Spot.Start := Start;
      Spot.ValueStart := ValueStart;
      Spot.Stop := At;
      Spot.CommaBefore := Comma;
    end;
    Spot.LastStart := Start;
    Spot.LastStop := At;
    SsJson_SkipSpace(Text, At);
    Comma := At;
    SsJson_SkipWord(Text, At, ',');
    Index := Index + 1;
  end;
  Spot.Close := At;
end;

// On False, Spot says how far it came: Open is the value that lacks Step.
function SsJson_Find(Text, Place: String; var Spot: SsJson_Spot): Boolean;
var
  At: Integer;
begin
  Text := Text + #0;
  At := 1;
  SsJson_SkipSpace(Text, At);
  repeat
    if At = Length(Text) then Spot.Open := 0 else Spot.Open := At;
    Spot.Step := SsScan_Take(Place, '/');
    Spot.Rest := Place;
    Result := ((Text[At] = '{') or (Text[At] = '[')) and SsJson_FindMember(Text, Spot);
    At := Spot.ValueStart;
  until not Result or (Place = '');
end;

function SsJson_Read(Text, Place: String): String;
var
  Spot: SsJson_Spot;
begin
  Result := '';
  if SsJson_Find(Text, Place, Spot) then Result := '=' + SsScan_Part(Text, Spot.ValueStart, Spot.Stop);
end;
