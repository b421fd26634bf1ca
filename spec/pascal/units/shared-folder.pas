// Whether Folder is, or holds, the folder that the template names.
function SsSharedFolder_Holds(Folder, Template: String): Boolean;
var
  Other: String;
begin
  try
    Other := GetShortName(ExpandConstant(Template));
    Result := Pos(AnsiLowercase(AddBackslash(GetShortName(Folder))), AnsiLowercase(AddBackslash(Other))) = 1;
  except
    // Not every account has every folder.
    Result := False;
  end;
end;

// Whether a full path names a drive, or a folder that Windows, other programs or people's own files share.
function SsSharedFolder_Is(Folder: String): Boolean;
var
  Known: TArrayOfString;
  I: Integer;
begin
  Known := ['{win}\System32', '{win}\SysWOW64', '{commonfonts}', '{commoncf32}', '{%CommonProgramW6432}',
    '{commonprograms}', '{commonstartup}', '{commondesktop}', '{commondocs}', '{userstartup}', '{usersendto}',
    '{userdesktop}', '{userdocs}', '{localappdata}\Programs', '{localappdata}\Microsoft', '{localappdata}\Temp',
    '{%USERPROFILE}\Downloads', '{%USERPROFILE}\Music', '{%USERPROFILE}\Pictures', '{%USERPROFILE}\Videos',
    '{%OneDrive}'];
  Folder := RemoveBackslashUnlessRoot(Folder);
  // Beside this account's profile are those of the other people.
  Result := (Length(Folder) <= Length(ExtractFileDrive(Folder)) + 1) or
    SameText(ExtractFileDir(Folder), ExtractFileDir(GetEnv('USERPROFILE')));
  for I := 0 to GetArrayLength(Known) - 1 do
    Result := Result or SsSharedFolder_Holds(Folder, Known[I]);
end;
