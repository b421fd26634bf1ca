// Copies fonts into Windows' folder for them, and registers them.
//: SsFontUnreadable = %1 is not a font that Windows can use.
//: SsFontNotCopied = Setup could not install the font %1.

const
  SsFont_Key = 'Software\Microsoft\Windows NT\CurrentVersion\Fonts';

function SsFont_Load(Path: String): Integer;
  external 'AddFontResourceW@gdi32.dll stdcall';
function SsFont_Unload(Path: String): Integer;
  external 'RemoveFontResourceW@gdi32.dll stdcall';

// Windows counts how often a font was loaded.
procedure SsFont_Release(Path: String);
var
  Round: Integer;
begin
  while (Round < 20) and (SsFont_Unload(Path) <> 0) do
    Round := Round + 1;
end;

procedure SsFont_Announce;
begin
  SendBroadcastNotifyMessage($1D, 0, 0); // WM_FONTCHANGE
end;

procedure SsFont_Copy(Source, Target: String);
var
  Waiting: String;
begin
  if FileExists(Target) and (GetSHA256OfFile(Source) = GetSHA256OfFile(Target)) then Exit;
  SsFont_Release(Target);
  if CopyFile(Source, Target, False) then Exit;
  if not FileExists(Target) then SsRecipe_Fail('SsFontNotCopied', [Target]);
  Log(Target + ' is in use.');
  // Only an administrator can have a file replaced at the next restart.
  Waiting := GenerateUniqueName(ExtractFileDir(Target), '.tmp');
  if not IsAdmin or not CopyFile(Source, Waiting, False) then SsRecipe_Fail('SsFontNotCopied', [Target]);
  RestartReplace(Waiting, Target);
  SsPhase_NeedsRestart := True;
end;

procedure SsFont_InstallFile(ForEveryone: Boolean; Source: String);
var
  Name, Folder, Target, Listed: String;
  Noted: TArrayOfString;
  Copies: Integer;
begin
  Name := SsFontName_Of(Source);
  if Name = '' then SsRecipe_Fail('SsFontUnreadable', [Source]);
  if ForEveryone then Folder := ExpandConstant('{commonfonts}') else Folder := ExpandConstant('{userfonts}');
  if SsUndo_Recall('font', Folder + '\' + Name, Noted) then
    Target := Noted[0]
  else if RegValueExists(SsWindowsSetting_Root(True), SsFont_Key, Name) or
    RegValueExists(SsWindowsSetting_Root(ForEveryone), SsFont_Key, Name) then begin
    Log('The PC has the font ' + Name + ' already.');
    Exit;
  end else begin
    Target := Folder + '\' + ExtractFileName(Source);
    // Another font may have a file of the same name.
    while FileExists(Target) do begin
      Copies := Copies + 1;
      Target := Folder + '\' + ChangeFileExt(ExtractFileName(Source), '') + '_' + IntToStr(Copies) +
        ExtractFileExt(Source);
    end;
    Noted := [Target, ''];
    if not DirExists(Folder) then Noted[1] := Folder;
  end;
  SsUndo_Note('font', Folder + '\' + Name, Noted);
  ForceDirectories(Folder);
  SsFont_Copy(Source, Target);
  if ForEveryone then Listed := ExtractFileName(Target) else Listed := Target;
  SsWindowsSetting_Write(ForEveryone, SsFont_Key, Name, Listed);
  if SsFont_Load(Target) = 0 then SsRecipe_Fail('SsFontUnreadable', [Source]);
  Log('Installed the font ' + Name + '.');
end;

procedure SsFont_InstallFolder(ForEveryone: Boolean; Folder: String);
var
  Names: TArrayOfString;
  Index: Integer;
begin
  Names := SsFileTree_List(Folder, '*', True);
  for Index := 0 to GetArrayLength(Names) - 1 do
    case Lowercase(ExtractFileExt(Names[Index])) of
      '.ttf', '.otf', '.ttc', '.otc': SsFont_InstallFile(ForEveryone, Folder + '\' + Names[Index]);
    end;
end;

procedure SsFont_Install(ForEveryone: Boolean; Source: String);
begin
  Log('Installing fonts from ' + Source);
  try
    if DirExists(Source) then
      SsFont_InstallFolder(ForEveryone, RemoveBackslash(Source))
    else
      SsFont_InstallFile(ForEveryone, Source);
  finally
    SsFont_Announce;
  end;
end;

// NewFolder is empty unless Setup made the folder for this font.
function SsFont_Remove(Path, NewFolder: String): Boolean;
begin
  Result := True;
  SsFont_Release(Path);
  SsFont_Announce;
  if FileExists(Path) and not DeleteFile(Path) then begin
    Log(Path + ' is in use.');
    if IsAdmin then RestartReplace(Path, '');
  end;
  if NewFolder <> '' then SsPlainFolder_RemoveIfEmpty(NewFolder);
end;
