// Tells folders from junctions. What a junction leads to is not ours, and RemoveDir takes one however full it is.

function SsPlainFolder_Is(Path: String): Boolean;
var
  Found: TFindRec;
begin
  Result := DirExists(Path) and FindFirst(Path, Found);
  if Result then begin
    Result := Found.Attributes and FILE_ATTRIBUTE_REPARSE_POINT = 0;
    FindClose(Found);
  end;
end;

function SsPlainFolder_RemoveIfEmpty(Path: String): Boolean;
begin
  Result := SsPlainFolder_Is(Path) and RemoveDir(Path);
end;
