// Lists and copies files by their path from a folder.

// The path from the folder on, or nothing if it lies elsewhere.
function SsFileTree_Inside(Folder, Path: String): String;
begin
  Result := '';
  Folder := AddBackslash(Folder);
  if Pos(AnsiLowercase(Folder), AnsiLowercase(Path)) = 1 then Result := Copy(Path, Length(Folder) + 1, Length(Path));
end;

// Folder and Inner end in a backslash, if not empty. Junctions are not followed.
procedure SsFileTree_Gather(Folder, Inner, Pattern: String; Recurses: Boolean; Paths: TStringList);
var
  Found: TFindRec;
begin
  if not FindFirst(Folder + Inner + '*', Found) then Exit;
  try
    repeat
      if Found.Attributes and FILE_ATTRIBUTE_DIRECTORY = 0 then begin
        if (Pattern = '*.*') or WildcardMatch(AnsiLowercase(Found.Name), AnsiLowercase(Pattern)) then
          Paths.Add(Inner + Found.Name);
      end else if Recurses and (Found.Name <> '.') and (Found.Name <> '..') and
          (Found.Attributes and FILE_ATTRIBUTE_REPARSE_POINT = 0) then
        SsFileTree_Gather(Folder, Inner + Found.Name + '\', Pattern, True, Paths);
    until not FindNext(Found);
  finally
    FindClose(Found);
  end;
end;

function SsFileTree_List(Folder, Pattern: String; Recurses: Boolean): TArrayOfString;
var
  Paths: TStringList;
  All: TArrayOfString;
  Index: Integer;
begin
  Paths := TStringList.Create;
  try
    SsFileTree_Gather(AddBackslash(Folder), '', Pattern, Recurses, Paths);
    SetArrayLength(All, Paths.Count);
    for Index := 0 to Paths.Count - 1 do
      All[Index] := Paths[Index];
  finally
    Paths.Free;
  end;
  Result := All;
end;

function SsFileTree_Copy(Source, Target: String): Boolean;
begin
  Result := ForceDirectories(ExtractFileDir(Target)) and CopyFile(Source, Target, False);
  // A read-only or hidden file cannot be written over.
  if not Result and FileExists(Source) and FileExists(Target) then
    Result := DelTree(Target, False, True, False) and CopyFile(Source, Target, False);
end;
