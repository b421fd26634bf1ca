// Sets people's files and registry keys aside before an upgrade, and puts them back.
//: SsSettingsNotSaved = Setup could not set %1 aside, so it has changed nothing.
//: SsSettingsNotRestored = Setup could not put %1 back. Your settings are saved in %2.

type
  SsSettings_Key = record
    Root: Integer;
    Path, Spare: String;
  end;

var
  SsSettings_Files: TArrayOfString;
  SsSettings_Keys: array of SsSettings_Key;

function SsSettings_CreateKey(Root: Integer; Path: String; Reserved, Kind, Options, Access, Security: Integer;
  var Key: Integer; Outcome: Integer): Integer; external 'RegCreateKeyExW@advapi32.dll stdcall setuponly';
function SsSettings_CopyTree(Source, Subkey, Target: Integer): Integer;
  external 'RegCopyTreeW@advapi32.dll stdcall setuponly';

function SsSettings_Store: String;
begin
  Result := ExpandConstant('{tmp}\settings');
end;

procedure SsSettings_SaveAll(Source, Target, Pattern: String; Recurses: Boolean);
var
  Names: TArrayOfString;
  Index, Count: Integer;
begin
  Names := SsFileTree_List(Source, Pattern, Recurses);
  for Index := 0 to GetArrayLength(Names) - 1 do begin
    Count := GetArrayLength(SsSettings_Files);
    if not SsFileTree_Copy(AddBackslash(Source) + Names[Index], SsSettings_Store + '\' + IntToStr(Count)) then
      SsRecipe_Fail('SsSettingsNotSaved', [AddBackslash(Source) + Names[Index]]);
    SetArrayLength(SsSettings_Files, Count + 1);
    SsSettings_Files[Count] := AddBackslash(Target) + Names[Index];
    Log('Set aside: ' + AddBackslash(Source) + Names[Index]);
  end;
end;

// Path is a file, a folder, or a pattern for files. What lay in an earlier install folder moves to the new one.
procedure SsSettings_SaveFiles(Path: String);
var
  Source: String;
begin
  if Path = '' then Exit;
  Source := SsFileTree_Inside(ExpandConstant('{app}'), Path);
  if (Source <> '') and (SsUpgrade_Folder <> '') then
    Source := AddBackslash(SsUpgrade_Folder) + Source
  else
    Source := Path;
  if DirExists(Source) then
    SsSettings_SaveAll(Source, Path, '*', True)
  else
    SsSettings_SaveAll(ExtractFileDir(Source), ExtractFileDir(Path), ExtractFileName(Path), False);
end;

function SsSettings_CopyKey(Root: Integer; From, Onto: String): Boolean;
var
  Source, Target, View: Integer;
begin
  if Is64BitInstallMode then View := $100;
  // With the rights to read the one, and to do anything with the other.
  Result := (SsSettings_CreateKey(Root, From, 0, 0, 0, $20019 or View, 0, Source, 0) = 0) and
    (SsSettings_CreateKey(Root, Onto, 0, 0, 0, $F003F or View, 0, Target, 0) = 0) and
    (SsSettings_CopyTree(Source, 0, Target) = 0);
  SsKeyHandle_Close(Source);
  SsKeyHandle_Close(Target);
end;

procedure SsSettings_SaveKey(ForEveryone: Boolean; Path: String);
var
  Key: SsSettings_Key;
  Count: Integer;
begin
  if ForEveryone then Key.Root := HKLM else Key.Root := HKCU;
  if not RegKeyExists(Key.Root, Path) then Exit;
  Count := GetArrayLength(SsSettings_Keys);
  Key.Path := Path;
  Key.Spare := 'Software\Settings of ' + ExtractFileName(ExpandConstant('{tmp}')) + ' ' + IntToStr(Count);
  if not SsSettings_CopyKey(Key.Root, Path, Key.Spare) then begin
    RegDeleteKeyIncludingSubkeys(Key.Root, Key.Spare);
    SsRecipe_Fail('SsSettingsNotSaved', [Path]);
  end;
  SetArrayLength(SsSettings_Keys, Count + 1);
  SsSettings_Keys[Count] := Key;
  Log('Set aside: ' + Path);
end;

function SsSettings_IsIntact(Saved, Path: String): Boolean;
begin
  try
    Result := FileExists(Path) and (GetSHA256OfFile(Saved) = GetSHA256OfFile(Path));
  except
    Result := False;
  end;
end;

procedure SsSettings_RestoreFiles;
var
  Index: Integer;
  Saved, Failed, Rescue: String;
  Paths: TArrayOfString;
begin
  Paths := SsSettings_Files;
  SetArrayLength(SsSettings_Files, 0);
  // Setup's temporary folder is about to go.
  Rescue := ExpandConstant('{tmp} settings');
  for Index := 0 to GetArrayLength(Paths) - 1 do begin
    Saved := SsSettings_Store + '\' + IntToStr(Index);
    if SsSettings_IsIntact(Saved, Paths[Index]) then Continue;
    if SsFileTree_Copy(Saved, Paths[Index]) then
      Log('Put back: ' + Paths[Index])
    else begin
      Failed := Paths[Index];
      SsFileTree_Copy(Saved, Rescue + '\' + IntToStr(Index) + ' ' + ExtractFileName(Failed));
    end;
  end;
  if Failed <> '' then SsRecipe_Fail('SsSettingsNotRestored', [Failed, Rescue]);
end;

procedure SsSettings_RestoreKey(Key: SsSettings_Key);
begin
  if not SsSettings_CopyKey(Key.Root, Key.Spare, Key.Path) then
    SsRecipe_Fail('SsSettingsNotRestored', [Key.Path, Key.Spare]);
  RegDeleteKeyIncludingSubkeys(Key.Root, Key.Spare);
  Log('Put back: ' + Key.Path);
end;

// Runs after the last file is copied.
procedure SsSettings_Restore;
var
  Index: Integer;
begin
  for Index := 0 to GetArrayLength(SsSettings_Keys) - 1 do
    try
      SsSettings_RestoreKey(SsSettings_Keys[Index]);
    except
      SsRecipe_Report;
    end;
  SetArrayLength(SsSettings_Keys, 0);
  try
    SsSettings_RestoreFiles;
  except
    SsRecipe_Report;
  end;
end;

<event('DeinitializeSetup')>
procedure SsSettings_RestoreAfterFailure;
begin
  SsSettings_Restore;
end;
