// Changes JSON in the layout that it has.

// For between quotes. A file in a code page gets only ASCII.
function SsJsonEdit_Escaped(Text: String): String;
var
  Index, Code: Integer;
begin
  Result := '';
  for Index := 1 to Length(Text) do begin
    Code := Ord(Text[Index]);
    if (Code = 34) or (Code = 92) then Result := Result + '\';
    if Code = 10 then
      Result := Result + '\n'
    else if (Code < 32) or ((Code > 126) and (SsEdit_Form.Encoding = SsTextFile_Ansi)) then
      Result := Result + Format('\u%.4x', [Code])
    else
      Result := Result + SsScan_Letter(Code);
  end;
end;

function SsJsonEdit_String(Text: String): String;
begin
  Result := '"' + SsJsonEdit_Escaped(Text) + '"';
end;

function SsJsonEdit_Number(Place, Text: String): String;
var
  At: Integer;
begin
  Result := SsScan_Trimmed(Text);
  while SsScan_Has(Result, 1, '0') and (StrToIntDef(SsScan_Part(Result, 2, 3), -1) >= 0) do
    Result := SsScan_Rest(Result, 2);
  At := 1;
  if not SsJson_SkipNumber(Result + #0, At) or (At <= Length(Result)) then SsEdit_Refuse(Place);
end;

function SsJsonEdit_Boolean(Place, Text: String): String;
begin
  Text := Lowercase(SsScan_Trimmed(Text));
  Result := 'false';
  case Text of
    '1', 'true', 'yes', 'on': Result := 'true';
    '', '0', 'false', 'no', 'off': ;
  else
    SsEdit_Refuse(Place);
  end;
end;

function SsJsonEdit_Source(Place, Text: String): String;
var
  At: Integer;
begin
  Result := SsScan_Replaced(SsScan_Replaced(SsScan_Trimmed(Text), #13, ''), #10, SsScan_LineEnd(SsEdit_Text));
  At := 1;
  if not SsJson_SkipValue(Result + #0, At) or (At <= Length(Result)) then SsEdit_Refuse(Place);
end;

// The place of an item in a list, whatever its position.
function SsJsonEdit_Item(List, Source: String): String;
begin
  Result := '~=' + SsJson_Step(Source);
  if List <> '' then Result := List + '/' + Result;
end;

procedure SsJsonEdit_Append(var Text: String; Spot: SsJson_Spot; Member: String);
var
  At, Next: Integer;
  Line: String;
begin
  At := SsScan_SpaceBefore(Text, Spot.Close);
  if Spot.LastStart = 0 then begin
    Line := SsScan_LineEnd(Text) + SsScan_Indent(Text, Spot.Open);
    if SsScan_StartsLine(Text, Spot.Open) or (SsScan_LineStart(Text, Spot.Open) > 1) then
      SsScan_Splice(Text, At, Spot.Close, Line + SsScan_IndentStep(Text) + Member + Line)
    else
      SsScan_Splice(Text, Spot.Open + 1, Spot.Open + 1, Member);
  end else if SsScan_StartsLine(Text, Spot.LastStart) then begin
    Line := SsScan_LineEnd(Text) + SsScan_Indent(Text, Spot.LastStart) + Member;
    Next := Spot.LastStop;
    SsJson_SkipSpace(Text + #0, Next);
    if Next < Spot.Close then Line := Line + ',';
    SsScan_Splice(Text, At, At, Line);
    if Next = Spot.Close then SsScan_Splice(Text, Spot.LastStop, Spot.LastStop, ',');
  end else
    SsScan_Splice(Text, Spot.LastStop, Spot.LastStop, ', ' + Member);
end;

procedure SsJsonEdit_CutComma(var Text: String; At: Integer);
var
  Stop: Integer;
begin
  Stop := At + 1;
  while Text[Stop] = ' ' do
    Stop := Stop + 1;
  if Text[Stop] = '/' then Stop := At + 1;
  SsScan_Splice(Text, At, Stop, '');
end;

procedure SsJsonEdit_Cut(var Text: String; Spot: SsJson_Spot);
var
  Next: Integer;
begin
  Next := Spot.Stop;
  SsJson_SkipSpace(Text + #0, Next);
  if Next < Spot.Close then SsJsonEdit_CutComma(Text, Next);
  SsScan_Cut(Text, Spot.Start, Spot.Stop);
  if (Next = Spot.Close) and (Spot.CommaBefore > 0) then SsJsonEdit_CutComma(Text, Spot.CommaBefore);
  Next := Spot.Open + 1;
  SsScan_SkipSpace(Text, Next);
  if (Text[Next] = '}') or (Text[Next] = ']') then SsScan_Splice(Text, Spot.Open + 1, Next, '');
end;

function SsJsonEdit_Remove(var Text: String; Place: String; Levels: Integer): Integer;
var
  Spot: SsJson_Spot;
  State: String;
begin
  Result := 0;
  while SsJson_Find(Text, Place, Spot) do begin
    // By position, each run would take another item.
    if (Text[Spot.Open] = '[') and not SsScan_Has(Spot.Step, 1, '~=') then begin
      Result := -1;
      Exit;
    end;
    SsJsonEdit_Cut(Text, Spot);
  end;
  Place := SsScan_Part(Place, 1, Length(Place) - Length(Spot.Step));
  if (Levels = 0) or (Place = '') then Exit;
  State := SsJson_Read(Text, Place);
  if (State = '={}') or (State = '=[]') then SsJsonEdit_Remove(Text, Place, Levels - 1);
end;

function SsJsonEdit_Holder(NextStep: String): String;
begin
  if SsScan_Has(NextStep, 1, '~=') then Result := '[]' else Result := '{}';
end;

function SsJsonEdit_Write(var Text: String; Place, State: String; Levels: Integer): Integer;
var
  Spot: SsJson_Spot;
  Source: String;
begin
  Result := 0;
  if State = '' then begin
    Result := SsJsonEdit_Remove(Text, Place, Levels);
    Exit;
  end;
  while not SsJson_Find(Text, Place, Spot) do begin
    if Spot.Rest = '' then Source := SsScan_Rest(State, 2) else Source := SsJsonEdit_Holder(Spot.Rest);
    if Spot.Open = 0 then
      SsScan_AppendLine(Text, SsJsonEdit_Holder(Spot.Step))
    else if not SsScan_Has(SsJsonEdit_Holder(Spot.Step), 1, SsScan_Part(Text, Spot.Open, Spot.Open + 1)) then begin
      Result := -1;
      Exit;
    end else begin
      if Text[Spot.Open] = '{' then Source := SsJsonEdit_String(SsJson_NameOf(Spot.Step)) + ': ' + Source;
      SsJsonEdit_Append(Text, Spot, Source);
      if Spot.Rest = '' then Exit;
      Result := Result + 1;
    end;
  end;
  SsScan_Splice(Text, Spot.ValueStart, Spot.Stop, SsScan_Rest(State, 2));
end;

procedure SsJsonEdit_AddItem(List, Source: String);
begin
  SsEdit_Set(SsJsonEdit_Item(List, Source), Source, SsEdit_IfMissing);
end;

procedure SsJsonEdit_Use;
begin
  SsEdit_Format := 'JSON';
  SsEdit_Check := @SsJson_Check;
  SsEdit_Read := @SsJson_Read;
  SsEdit_Write := @SsJsonEdit_Write;
end;
