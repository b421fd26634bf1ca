// Deletions whose path is known only now, and those that spare some files.

function SsDelete_Path(Number: String): String; forward;
procedure SsDelete_Run(Number: Integer); forward;

function SsDelete_HasWildcard(Text: String): Boolean;
begin
  Result := (Pos('' + '*', Text) > 0) or (Pos('' + '?', Text) > 0);
end;

// Empty, or such as ".\". In a path, it would leave the folder above.
function SsDelete_NamesNothing(Part: String): Boolean;
var
  I: Integer;
begin
  Result := True;
  for I := 1 to Length(Part) do
    if (Part[I] > ' ') and (Part[I] <> '.') and (Part[I] <> '\') and (Part[I] <> '/') then Result := False;
end;

// The path, or nothing if it is not safe to delete. Parts are the values that went into it.
function SsDelete_Checked(Path: String; Parts: TArrayOfString): String;
var
  I: Integer;
  IsSafe: Boolean;
begin
  Result := '';
  StringChangeEx(Path, '/', '\', True);
  IsSafe := ((Copy(Path, 2, 2) = ':\') or (Copy(Path, 1, 2) = '\\')) and (Pos('\..', Path) = 0) and
    (Copy(Path, 1, 4) <> '\\.\');
  for I := 0 to GetArrayLength(Parts) - 1 do
    if SsDelete_NamesNothing(Parts[I]) or SsDelete_HasWildcard(Parts[I]) then
      IsSafe := False;
  if IsSafe then begin
    Result := RemoveBackslashUnlessRoot(ExpandFileName(Path));
    if SsDelete_HasWildcard(Result) then
      IsSafe := not SsSharedFolder_Is(ExtractFileDir(Result))
    else
      IsSafe := not SsSharedFolder_Is(Result);
  end;
  if not IsSafe then begin
    Log('Not deleting "' + Path + '": it is incomplete, a drive, or a folder that others share.');
    Result := '';
  end;
end;

// A pattern with a backslash is for the path from the deletion's folder on. Others are for a name anywhere.
function SsDelete_IsKept(Relative: String; Keep: TArrayOfString): Boolean;
var
  I: Integer;
  Subject: String;
begin
  Result := False;
  for I := 0 to GetArrayLength(Keep) - 1 do begin
    Subject := Relative;
    if Pos('' + '\', Keep[I]) = 0 then
      Subject := ExtractFileName(Relative);
    Result := Result or WildcardMatch(AnsiLowercase(Subject), AnsiLowercase(Keep[I]));
  end;
end;

procedure SsDelete_Matches(Base, Inner, Pattern: String; WithFolders: Boolean; Keep: TArrayOfString);
var
  Found: TFindRec;
  Relative: String;
begin
  if FindFirst(Base + Inner + Pattern, Found) then
    try
      repeat
        Relative := Inner + Found.Name;
        if (Found.Name <> '.') and (Found.Name <> '..') and not SsDelete_IsKept(Relative, Keep) then
          if Found.Attributes and FILE_ATTRIBUTE_DIRECTORY = 0 then
            DelTree(Base + Relative, False, True, False)
          else if WithFolders then begin
            // What a junction leads to is not ours.
            if Found.Attributes and FILE_ATTRIBUTE_REPARSE_POINT = 0 then
              SsDelete_Matches(Base, Relative + '\', '*', True, Keep);
            RemoveDir(Base + Relative);
          end;
      until not FindNext(Found);
    finally
      FindClose(Found);
    end;
end;

procedure SsDelete_Sparing(Path: String; WithFolders: Boolean; Keep: TArrayOfString);
begin
  if WithFolders and SsPlainFolder_Is(Path) then begin
    SsDelete_Matches(AddBackslash(Path), '', '*', True, Keep);
    RemoveDir(Path);
  end else if Path <> '' then
    SsDelete_Matches(ExtractFilePath(Path), '', ExtractFileName(Path), WithFolders, Keep);
end;
