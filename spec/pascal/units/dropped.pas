// Removes what earlier runs of Setup installed and this one did not.

const
  SsDropped_Mark = 'Dropped files removed';

var
  SsDropped_Spared: TStringList;
  SsDropped_Patterns: TArrayOfString;

function SsDropped_Settled: TStringList;
begin
  if SsDropped_Spared = nil then begin
    SsDropped_Spared := TStringList.Create;
    SsDropped_Spared.Sorted := True;
  end;
  Result := SsDropped_Spared;
end;

// Files and folders that belong to this version, though it may not have written them.
procedure SsDropped_Spare(Folder: String; Names: TArrayOfString);
var
  Index: Integer;
begin
  for Index := 0 to GetArrayLength(Names) - 1 do
    SsDropped_Settled.Add(RemoveBackslash(ExpandFileName(AddBackslash(Folder) + Names[Index])));
end;

procedure SsDropped_SpareMatching(Folder, Pattern: String);
var
  Count: Integer;
begin
  Count := GetArrayLength(SsDropped_Patterns);
  SetArrayLength(SsDropped_Patterns, Count + 1);
  SsDropped_Patterns[Count] := AddBackslash(ExpandFileName(Folder)) + Pattern;
end;

// Setup dates its files in whole seconds. Whatever writes to one later leaves a fraction.
function SsDropped_WasChanged(Path: String): Boolean;
var
  Found: TFindRec;
  Ticks, Lower: Int64;
begin
  Result := FindFirst(Path, Found);
  if not Result then Exit;
  Ticks := Found.LastWriteTime.dwHighDateTime;
  Lower := Found.LastWriteTime.dwLowDateTime;
  FindClose(Found);
  Result := (Ticks * 65536 * 65536 + Lower) mod 10000000 <> 0;
end;

function SsDropped_IsWanted(Relative: String; Keep: TArrayOfString): Boolean;
begin
  Result := SsDelete_IsKept(Relative, Keep);
  if not Result and (Pos('' + '\', Relative) > 1) then Result := SsDropped_IsWanted(ExtractFileDir(Relative), Keep);
end;

function SsDropped_IsShortcut(Entry: SsUninstallLog_File): Boolean;
begin
  Result := Entry.Flags and SsUninstallLog_Shortcut <> 0;
end;

procedure SsDropped_Delete(Entry: SsUninstallLog_File);
var
  Folder: String;
begin
  if SsDropped_IsShortcut(Entry) then UnpinShellLink(Entry.Path);
  if Entry.Flags and SsUninstallLog_ReadOnly <> 0 then
    DelTree(Entry.Path, False, True, False)
  else
    DeleteFile(Entry.Path);
  if FileExists(Entry.Path) then begin
    Log('Could not remove what this version has dropped: ' + Entry.Path);
    Exit;
  end;
  Log('Removed what this version has dropped: ' + Entry.Path);
  Folder := ExtractFileDir(Entry.Path);
  while (SsDropped_Settled.IndexOf(Folder) < 0) and
    (not SsDropped_IsShortcut(Entry) or not SsSharedFolder_Is(Folder)) and SsPlainFolder_RemoveIfEmpty(Folder) do
    Folder := ExtractFileDir(Folder);
end;

// Whether only an earlier run wrote it, and it is still there. Go through the log from its end.
function SsDropped_IsLeftOver(Entry: SsUninstallLog_File): Boolean;
begin
  Result := SsDropped_Settled.IndexOf(Entry.Path) < 0;
  if Result then SsDropped_Settled.Add(Entry.Path);
  Result := Result and (Entry.Run < SsUninstallLog_LastRun) and FileExists(Entry.Path);
end;

procedure SsDropped_RemoveShortcutsIn(Folder: String);
var
  Index: Integer;
  Entry: SsUninstallLog_File;
begin
  SsUninstallLog_Read;
  for Index := SsUninstallLog_Count - 1 downto 0 do begin
    Entry := SsUninstallLog_Files[Index];
    if SsDropped_IsShortcut(Entry) and (SsFileTree_Inside(Folder, Entry.Path) <> '') then
      if SsDropped_IsLeftOver(Entry) then SsDropped_Delete(Entry);
  end;
end;

procedure SsDropped_Remove(Keep: TArrayOfString);
var
  Index, FirstRun: Integer;
  Entry: SsUninstallLog_File;
  Relative: String;
begin
  SsUninstallLog_Read;
  // If the last run removed its dropped shortcuts, one that has such a name now was made by somebody else.
  if SsMemory_Find(SsDropped_Mark) = IntToStr(SsUninstallLog_LastRun - 1) then FirstRun := SsUninstallLog_LastRun - 1;
  for Index := SsUninstallLog_Count - 1 downto 0 do begin
    Entry := SsUninstallLog_Files[Index];
    if not SsDropped_IsLeftOver(Entry) then Continue;
    Relative := SsFileTree_Inside(ExpandConstant('{app}'), Entry.Path);
    if SsDelete_IsKept(Entry.Path, SsDropped_Patterns) then Continue;
    if SsDropped_IsShortcut(Entry) then begin
      if (Entry.Run >= FirstRun) and not SsDelete_IsKept(Entry.Path, Keep) then SsDropped_Delete(Entry);
    end else if (Relative <> '') and (Entry.Flags and SsUninstallLog_Registered = 0) and
        not SsDropped_IsWanted(Relative, Keep) then
      if SsDropped_WasChanged(Entry.Path) then
        Log('Keeping a dropped file that was changed: ' + Entry.Path)
      else
        SsDropped_Delete(Entry);
  end;
  if (SsUninstallLog_LastRun > 0) and RegKeyExists(HKA, SsInstalled_Key) then
    RegWriteStringValue(HKA, SsInstalled_Key, 'Inno Setup CodeFile: ' + SsDropped_Mark, IntToStr(SsUninstallLog_LastRun));
end;
