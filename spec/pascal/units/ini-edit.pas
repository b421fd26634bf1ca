// Changes INI text in the layout that it has.

function SsIniEdit_Place(Section, Key: String): String;
begin
  Key := SsScan_Trimmed(Key);
  Result := '[' + SsScan_Trimmed(Section) + '] ' + Key;
  if (Key = '') or (Key[1] = '[') or (Key[1] = ';') or (Key[1] = '#') or (SsScan_Pos('=', Key) > 0) or (SsScan_Pos(']', Section) > 0) or
    (SsScan_LineStop(Result, 1) <= Length(Result)) then SsEdit_Refuse(Result);
end;

procedure SsIniEdit_Set(Section, Key, Value: String; Mode: SsEdit_Mode);
begin
  if SsScan_LineStop(Value, 1) <= Length(Value) then SsEdit_Refuse(SsIniEdit_Place(Section, Key));
  // Windows takes off outer spaces, and then one pair of quotes.
  if SsIniText_Unquoted(SsScan_Trimmed(Value)) <> Value then Value := '"' + Value + '"';
  SsEdit_Set(SsIniEdit_Place(Section, Key), Value, Mode);
end;

procedure SsIniEdit_Remove(var Text: String; Place: String; Levels: Integer);
var
  Spot: SsIniText_Spot;
  Gap: String;
begin
  while SsIniText_Find(Text, Place, Spot) do
    SsScan_Cut(Text, Spot.Start, Spot.Stop);
  if (Levels = 0) or (Spot.Heading = 0) or (Spot.Last <> Spot.Heading) then Exit;
  Gap := SsScan_LineEnd(Text);
  if SsScan_Has(Text, Spot.Heading - 2 * Length(Gap), Gap + Gap) then Spot.Heading := Spot.Heading - Length(Gap);
  SsScan_Cut(Text, Spot.Heading, SsScan_LineStop(Text, Spot.Last));
end;

function SsIniEdit_Write(var Text: String; Place, State: String; Levels: Integer): Integer;
var
  Spot: SsIniText_Spot;
  Line: String;
begin
  Result := 0;
  if State = '' then
    SsIniEdit_Remove(Text, Place, Levels)
  else if SsIniText_Find(Text, Place, Spot) then
    SsScan_Splice(Text, Spot.ValueStart, Spot.Stop, SsScan_Rest(State, 2))
  else begin
    Line := Spot.Key + State;
    if SsScan_Has(Text, SsScan_Pos('=', Text) - 1, ' = ') then Line := Spot.Key + ' = ' + SsScan_Rest(State, 2);
    if Spot.Last > 0 then
      SsScan_AddLine(Text, Spot.Last, Line)
    else if Spot.Section = '' then
      Text := Line + SsScan_LineEnd(Text) + Text
    else begin
      Line := '[' + Spot.Section + ']' + SsScan_LineEnd(Text) + Line;
      if Text <> '' then Line := SsScan_LineEnd(Text) + Line;
      SsScan_AppendLine(Text, Line);
      Result := 1;
    end;
  end;
end;

procedure SsIniEdit_Use;
begin
  SsEdit_Format := 'INI';
  SsEdit_Check := nil;
  SsEdit_Read := @SsIniText_Read;
  SsEdit_Write := @SsIniEdit_Write;
end;
