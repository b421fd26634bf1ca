// Reads INI text as Windows does, but in any encoding. A place is "[Section] Key"; "[] Key" is above all sections.

type
  // Heading is the line of the section, and Last its last line that is no comment. Each is 0 if there is none.
  SsIniText_Spot = record
    Section, Key: String;
    Heading, Last, Start, ValueStart, Stop: Integer;
  end;

function SsIniText_IsSame(First, Second: String): Boolean;
begin
  First := AnsiLowercase(SsScan_Trimmed(First));
  Second := AnsiLowercase(SsScan_Trimmed(Second));
  Result := First = Second;
end;

function SsIniText_Find(Text, Place: String; var Spot: SsIniText_Spot): Boolean;
var
  At, Stop: Integer;
  Line: String;
  IsInside: Boolean;
begin
  Spot.Section := SsScan_Rest(SsScan_Take(Place, '] '), 2);
  Spot.Key := Place;
  Spot.Heading := 0;
  Spot.Last := 0;
  IsInside := Spot.Section = '';
  Result := False;
  At := 1;
  while not Result and (At <= Length(Text)) do begin
    Stop := SsScan_LineStop(Text, At);
    Line := SsScan_Trimmed(SsScan_Part(Text, At, Stop));
    if SsScan_Has(Line, 1, '[') then begin
      // Windows does not look at a second section of the same name.
      if IsInside then Exit;
      IsInside := SsIniText_IsSame(SsScan_Rest(SsScan_Take(Line, ']'), 2), Spot.Section);
      if IsInside then Spot.Heading := At;
      Spot.Last := Spot.Heading;
    end else if IsInside and (Line <> '') and (Line[1] <> ';') and (Line[1] <> '#') then begin
      Spot.Last := At;
      Result := (SsScan_Pos('=', Line) > 0) and SsIniText_IsSame(SsScan_Take(Line, '='), Spot.Key);
      Spot.Start := At;
      Spot.Stop := SsScan_SpaceBefore(Text, Stop);
      Spot.ValueStart := Spot.Stop - Length(SsScan_Trimmed(Line));
      if Line = '' then Spot.Stop := Stop;
      if Line = '' then Spot.ValueStart := Stop;
    end;
    At := SsScan_NextLine(Text, Stop);
  end;
end;

function SsIniText_Read(Text, Place: String): String;
var
  Spot: SsIniText_Spot;
begin
  Result := '';
  if SsIniText_Find(Text, Place, Spot) then Result := '=' + SsScan_Part(Text, Spot.ValueStart, Spot.Stop);
end;

function SsIniText_Unquoted(Source: String): String;
begin
  Result := Source;
  if (Length(Source) > 1) and ((Source[1] = '"') or (Source[1] = '''')) and (Source[1] = Source[Length(Source)]) then
    Result := SsScan_Part(Source, 2, Length(Source));
end;
