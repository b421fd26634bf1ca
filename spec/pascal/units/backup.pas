// Copies the files that Setup is about to replace.
//: SsBackupFailed = Setup could not copy %1 to %2, so it has replaced nothing.

var
  SsBackup_Target: String;

procedure SsBackup_Begin(Folder: String);
var
  Version: String;
  Index: Integer;
begin
  Version := SsUpgrade_Value('DisplayVersion');
  for Index := 1 to Length(Version) do
    case Version[Index] of
      '\', '/', ':', '*', '?', '"', '<', '>', '|': Version[Index] := '_';
      '.', ' ': if Index = Length(Version) then Version[Index] := '_';
    end;
  if Version = '' then Version := 'Original files' else Version := 'Version ' + Version;
  SsBackup_Target := AddBackslash(Folder) + Version;
end;

function SsBackup_Folder(Param: String): String;
begin
  Result := SsBackup_Target;
end;

function SsBackup_WasBegun: Boolean;
begin
  Result := SsBackup_Target <> '';
end;

procedure SsBackup_Save(Folder: String; Names: TArrayOfString);
var
  Index: Integer;
  Source, Relative, Target: String;
begin
  for Index := 0 to GetArrayLength(Names) - 1 do begin
    Source := ExpandFileName(AddBackslash(Folder) + Names[Index]);
    if not FileExists(Source) then Continue;
    Relative := SsFileTree_Inside(ExpandConstant('{app}'), Source);
    if Relative = '' then begin
      Relative := 'Other folders\' + Source;
      StringChangeEx(Relative, ':', '', True);
    end;
    Target := ExpandFileName(SsBackup_Target + '\' + Relative);
    // After a run that failed half-way, the first copy is the true one.
    if FileExists(Target) then Continue;
    if not SsFileTree_Copy(Source, Target) then SsRecipe_Fail('SsBackupFailed', [Source, Target]);
    Log('Backed up ' + Source + ' as ' + Target);
  end;
end;

// For files that Setup takes from the PC.
procedure SsBackup_SaveLike(Folder, Sources: String; Recurses: Boolean);
begin
  SsBackup_Save(Folder, SsFileTree_List(ExtractFileDir(Sources), ExtractFileName(Sources), Recurses));
end;
