// Reads a font's name from its file. Offsets count from 0, and numbers have their high byte first.

function SsFontName_Word(var Data: AnsiString; Offset: Integer): Integer;
begin
  Result := 0;
  if (Offset < 0) or (Offset > Length(Data) - 2) then Exit;
  Result := Ord(Data[Offset + 1]);
  Result := Result * 256 + Ord(Data[Offset + 2]);
end;

function SsFontName_Long(var Data: AnsiString; Offset: Integer): Integer;
begin
  Result := (SsFontName_Word(Data, Offset) shl 16) or SsFontName_Word(Data, Offset + 2);
end;

function SsFontName_Text(var Data: AnsiString; Start, Count: Integer): String;
var
  Bytes: AnsiString;
  Index, Code: Integer;
begin
  SetLength(Bytes, 2 * Count);
  for Index := 0 to Count - 1 do begin
    Code := SsFontName_Word(Data, Start + 2 * Index);
    Bytes[2 * Index + 1] := Chr(Code and $FF);
    Bytes[2 * Index + 2] := Chr(Code shr 8);
  end;
  Result := SsWide_Text(Bytes);
end;

// The full name for Windows, in US English if the table has that.
function SsFontName_InTable(var Data: AnsiString; Table: Integer): String;
var
  Index, Entry, Start: Integer;
begin
  Result := '';
  for Index := 0 to SsFontName_Word(Data, Table + 2) - 1 do begin
    Entry := Table + 6 + 12 * Index;
    if (SsFontName_Word(Data, Entry) = 3) and (SsFontName_Word(Data, Entry + 6) = 4) and
      ((Result = '') or (SsFontName_Word(Data, Entry + 4) = $409)) then begin
      Start := Table + SsFontName_Word(Data, Table + 4) + SsFontName_Word(Data, Entry + 10);
      Result := SsFontName_Text(Data, Start, SsFontName_Word(Data, Entry + 8) div 2);
    end;
  end;
end;

function SsFontName_OfFace(var Data: AnsiString; Face: Integer): String;
var
  Index: Integer;
begin
  Result := '';
  for Index := 0 to SsFontName_Word(Data, Face + 4) - 1 do
    if SsFontName_Long(Data, Face + 12 + 16 * Index) = $6E616D65 then // name
      Result := SsFontName_InTable(Data, SsFontName_Long(Data, Face + 20 + 16 * Index));
end;

// As the registry lists it, such as "Tahoma Bold (TrueType)". Empty if the file is no font.
function SsFontName_Of(Path: String): String;
var
  Data: AnsiString;
  Index: Integer;
begin
  Result := '';
  if not LoadStringFromFile(Path, Data) then Exit;
  case SsFontName_Long(Data, 0) of
    $00010000, $74727565, $4F54544F: Result := SsFontName_OfFace(Data, 0); // 1.0, true, OTTO
    $74746366: // ttcf
      for Index := 0 to SsFontName_Word(Data, 10) - 1 do begin
        if Result <> '' then Result := Result + ' & ';
        Result := Result + SsFontName_OfFace(Data, SsFontName_Long(Data, 12 + 4 * Index));
      end;
  end;
  if Result = '' then Exit;
  if SsFontName_Long(Data, 0) = $4F54544F then Result := Result + ' (OpenType)' else Result := Result + ' (TrueType)';
end;
