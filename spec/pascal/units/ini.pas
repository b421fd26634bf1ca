procedure SsIni_Before(FileNumber: Integer); forward;
procedure SsIni_After(FileNumber: Integer); forward;

// The engine writes no key that has no String parameter.
function SsIni_Empty(Param: String): String;
begin
  Result := '';
end;

procedure SsIni_DeleteIfBlank(Path: String);
var
  Bytes: AnsiString;
  I: Integer;
begin
  if not LoadStringFromFile(Path, Bytes) then
    Exit;
  for I := 1 to Length(Bytes) do
    case Ord(Bytes[I]) of
      // White space, and the bytes of byte-order marks.
      0, 9, 10, 13, 32, $BB, $BF, $EF, $FE, $FF: ;
    else
      Exit;
    end;
  DeleteFile(Path);
end;
