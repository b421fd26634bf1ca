// Reads which files and shortcuts each run of Setup put on this PC, from the engine's own log beside the uninstaller.
// After a header, the log is a row of records cut into blocks, each of which starts with its size and two checksums.

const
  SsUninstallLog_CountAt = 324;
  SsUninstallLog_HeaderSize = 448;
  SsUninstallLog_StartOfRun = $10;
  SsUninstallLog_FileRecord = $82;
  SsUninstallLog_Shortcut = $20;
  SsUninstallLog_ReadOnly = $100;
  // A font, a shared file, a COM server, a type library or an assembly.
  SsUninstallLog_Registered = $105C;

type
  SsUninstallLog_File = record
    Path: String;
    Flags, Run: Integer;
  end;

var
  SsUninstallLog_Files: array of SsUninstallLog_File;
  SsUninstallLog_Count, SsUninstallLog_LastRun, SsUninstallLog_LeftInBlock: Integer;

function SsUninstallLog_Number(Bytes: AnsiString; First, Size: Integer): Integer;
var
  Index: Integer;
begin
  Result := 0;
  for Index := First + Size - 1 downto First do
    Result := (Result shl 8) or Ord(Bytes[Index]);
end;

function SsUninstallLog_Raw(Stream: TStream; Size: Integer): AnsiString;
var
  Bytes: AnsiString;
begin
  SetLength(Bytes, Size);
  Stream.ReadBuffer(Bytes, Size);
  Result := Bytes;
end;

function SsUninstallLog_Take(Stream: TStream; Size: Integer; IsWanted: Boolean): AnsiString;
var
  Step: Integer;
  Piece: AnsiString;
begin
  Result := '';
  while Size > 0 do begin
    if SsUninstallLog_LeftInBlock <= 0 then
      SsUninstallLog_LeftInBlock := SsUninstallLog_Number(SsUninstallLog_Raw(Stream, 12), 1, 2);
    if Size < SsUninstallLog_LeftInBlock then Step := Size else Step := SsUninstallLog_LeftInBlock;
    Piece := SsUninstallLog_Raw(Stream, Step);
    if IsWanted then Result := Result + Piece;
    Size := Size - Step;
    SsUninstallLog_LeftInBlock := SsUninstallLog_LeftInBlock - Step;
  end;
end;

// The path comes first: $FE, its size negated, and UTF-16. Versions from before Unicode wrote otherwise.
procedure SsUninstallLog_AddFile(Data: AnsiString; Flags: Integer);
var
  Size: Integer;
  Path: String;
begin
  if (Length(Data) < 5) or (Ord(Data[1]) <> $FE) then Exit;
  Size := -SsUninstallLog_Number(Data, 2, 4);
  if (Size <= 0) or (Size > Length(Data) - 5) then Exit;
  Delete(Data, 1, 5);
  SetLength(Data, Size);
  Path := SsWide_Text(Data);
  if SsUninstallLog_Count = GetArrayLength(SsUninstallLog_Files) then
    SetArrayLength(SsUninstallLog_Files, SsUninstallLog_Count * 2 + 16);
  SsUninstallLog_Files[SsUninstallLog_Count].Path := Path;
  SsUninstallLog_Files[SsUninstallLog_Count].Flags := Flags;
  SsUninstallLog_Files[SsUninstallLog_Count].Run := SsUninstallLog_LastRun;
  SsUninstallLog_Count := SsUninstallLog_Count + 1;
end;

// Call it once this run is in the log too, as the last.
procedure SsUninstallLog_Read;
var
  Stream: TFileStream;
  Head, Data: AnsiString;
  Index, Kind, Count: Integer;
begin
  if ExpandConstant('{uninstallexe}') = '' then Exit;
  SsUninstallLog_Count := 0;
  SsUninstallLog_LastRun := 0;
  SsUninstallLog_LeftInBlock := 0;
  Stream := TFileStream.Create(ChangeFileExt(ExpandConstant('{uninstallexe}'), '.dat'), fmOpenRead or fmShareDenyWrite);
  try
    Count := SsUninstallLog_Number(SsUninstallLog_Raw(Stream, SsUninstallLog_HeaderSize), SsUninstallLog_CountAt + 1, 4);
    for Index := 1 to Count do begin
      // Its kind, its flags and the size of its data.
      Head := SsUninstallLog_Take(Stream, 10, True);
      Kind := SsUninstallLog_Number(Head, 1, 2);
      Data := SsUninstallLog_Take(Stream, SsUninstallLog_Number(Head, 7, 4), Kind = SsUninstallLog_FileRecord);
      if Kind = SsUninstallLog_StartOfRun then SsUninstallLog_LastRun := SsUninstallLog_LastRun + 1;
      if Kind = SsUninstallLog_FileRecord then SsUninstallLog_AddFile(Data, SsUninstallLog_Number(Head, 3, 4));
    end;
  finally
    Stream.Free;
  end;
end;
