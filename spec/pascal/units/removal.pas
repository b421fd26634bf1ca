// Runs the uninstallers that are listed under Installed apps, and waits until they have really ended.
//: SsRemovalStatus = Removing %1...
//: SsRemovalFailed = Setup could not remove %1: its uninstaller ended with exit code %2.
//: SsRemovalStillThere = Setup could not remove %1: it is still installed after its uninstaller has run.
//: SsRemovalNotEnded = Setup could not remove %1: its uninstaller does not end.
//: SsRemovalNotSilent = Setup cannot remove %1 without asking questions. Uninstall it first.
//: SsRemovalNeedsAdmin = Only an administrator can remove %1. Have it uninstalled first.

const
  SsRemoval_Listing = 'Software\Microsoft\Windows\CurrentVersion\Uninstall';
  SsRemoval_MsiSwitches = ' /qn /norestart ';

// An uninstaller of Inno Setup or NSIS hands its work to a temporary copy of itself, and ends before that does.
function SsRemoval_Copies: TArrayOfString;
var
  All: SsRunning_List;
  Ids: TArrayOfString;
  Index, Count: Integer;
begin
  All := SsRunning_All;
  for Index := 0 to GetArrayLength(All) - 1 do
    if SsDelete_IsKept(All[Index].Name, ['_unins.tmp', '_iu*.tmp', '?u_.exe', 'un_?.exe', 'un.exe']) then begin
      SetArrayLength(Ids, Count + 1);
      Ids[Count] := ' ' + IntToStr(All[Index].Id) + ' ';
      Count := Count + 1;
    end;
  Result := Ids;
end;

procedure SsRemoval_AwaitCopies(Name, Earlier: String);
var
  Round, Index: Integer;
  Ids: TArrayOfString;
  IsBusy: Boolean;
begin
  // A quarter of an hour.
  for Round := 1 to 3600 do begin
    Ids := SsRemoval_Copies;
    IsBusy := False;
    for Index := 0 to GetArrayLength(Ids) - 1 do
      if Pos(Ids[Index], Earlier) = 0 then IsBusy := True;
    if not IsBusy then Exit;
    SsPause_For(250);
  end;
  SsRecipe_Fail('SsRemovalNotEnded', [Name]);
end;

function SsRemoval_Run(Name, Path, Arguments: String; IsUsers: Boolean): Integer;
var
  Earlier: String;
  Code: Integer;
begin
  SsRecipe_Status(SsRecipe_Text('SsRemovalStatus', [Name]));
  Earlier := StringJoin('', SsRemoval_Copies);
  // What a user can write to must not run with Setup's rights.
  if not IsUsers then
    Code := SsCommand_Run(Path, Arguments, SW_SHOWNORMAL)
  else if not ExecAsOriginalUser(Path, Arguments, '', SW_SHOWNORMAL, ewWaitUntilTerminated, Code) then
    SsRecipe_Fail('SsCommandNotStarted', [Path, SysErrorMessage(Code)]);
  SsRemoval_AwaitCopies(Name, Earlier);
  Result := Code;
end;

// False if the product stays listed until Windows restarts, or was not installed after all.
function SsRemoval_Judge(Name: String; Code: Integer): Boolean;
begin
  Result := Code = 0;
  case Code of
    0: Log('The uninstaller of ' + Name + ' has ended.');
    1605, 1614: Log(Name + ' is not installed.');
    1641, 3010: SsPhase_NeedsRestart := True;
  else
    SsRecipe_Fail('SsRemovalFailed', [Name, IntToStr(Code)]);
  end;
end;

// Windows Installer lists /I for a product that can be repaired, which would only open its maintenance window.
function SsRemoval_MsiArguments(Arguments: String): String;
var
  Index: Integer;
  Piece: String;
begin
  for Index := 1 to Length(Arguments) do begin
    Piece := Copy(' ' + Arguments, Index, 4);
    case AnsiLowercase(Piece) of
      ' /i{', ' /i ', ' /i"', ' -i{', ' -i ', ' -i"': Arguments[Index + 1] := 'X';
    end;
  end;
  Result := Arguments + SsRemoval_MsiSwitches;
end;

procedure SsRemoval_Listed(Root: Integer; Key, Extra: String);
var
  Name, Command, Path, Arguments: String;
  IsQuiet, IsMsi: Boolean;
begin
  if not RegKeyExists(Root, Key) then Exit;
  if not RegQueryStringValue(Root, Key, 'DisplayName', Name) then Name := ExtractFileName(Key);
  IsQuiet := (Extra = '') and RegQueryStringValue(Root, Key, 'QuietUninstallString', Command) and (Command <> '');
  if not IsQuiet then RegQueryStringValue(Root, Key, 'UninstallString', Command);
  SsCommand_Split(SsExpand_Variables(Command), Path, Arguments);
  IsMsi := SameText(ChangeFileExt(ExtractFileName(Path), ''), 'msiexec');
  if IsMsi and (Pos('' + '\', Path) = 0) then Path := ExpandConstant('{sys}\msiexec.exe');
  if (Path = '') or ((Pos('' + '\', Path) > 0) and not FileExists(Path)) then begin
    Log(Name + ' is listed, but its uninstaller is gone. Going on without removing it.');
    Exit;
  end;
  if IsMsi then
    Arguments := SsRemoval_MsiArguments(Arguments)
  else if (Root <> HKCU) and not IsAdmin then
    SsRecipe_Fail('SsRemovalNeedsAdmin', [Name])
  else if WildcardMatch(Key, '*_is1') then
    Arguments := Arguments + ' /VERYSILENT /SUPPRESSMSGBOXES /NORESTART '
  else if not IsQuiet and (Extra = '') and WizardSilent then
    SsRecipe_Fail('SsRemovalNotSilent', [Name])
  else
    Arguments := Arguments + ' ';
  Arguments := Trim(Arguments + Extra);
  if SsRemoval_Judge(Name, SsRemoval_Run(Name, Path, Arguments, Root = HKCU)) and RegKeyExists(Root, Key) then
    SsRecipe_Fail('SsRemovalStillThere', [Name]);
end;

function SsRemoval_Roots: array of Integer;
begin
  if IsWin64 then Result := [HKLM64, HKLM32, HKCU] else Result := [HKLM32, HKCU];
end;

// In Setup's own scope only: the other one belongs to other people.
procedure SsRemoval_Previous;
begin
  if not IsAdminInstallMode then
    SsRemoval_Listed(HKCU, SsInstalled_Key, '')
  else begin
    if IsWin64 then SsRemoval_Listed(HKLM64, SsInstalled_Key, '');
    SsRemoval_Listed(HKLM32, SsInstalled_Key, '');
  end;
end;

// Id is a product code, an App ID of Inno Setup, or the name of any other uninstall key.
procedure SsRemoval_ById(Id, Extra: String);
var
  Roots: array of Integer;
  Index: Integer;
begin
  Log('Looking for the product ' + Id + '.');
  Roots := SsRemoval_Roots;
  for Index := 0 to GetArrayLength(Roots) - 1 do begin
    SsRemoval_Listed(Roots[Index], SsRemoval_Listing + '\' + Id, Extra);
    SsRemoval_Listed(Roots[Index], SsInstalled_KeyOf(Id), Extra);
  end;
end;

procedure SsRemoval_ByName(Pattern, Publisher, Extra: String);
var
  Roots: array of Integer;
  Keys: TArrayOfString;
  Index, Position: Integer;
  Key, Name: String;
begin
  Log('Looking for products named ' + Pattern + '.');
  Roots := SsRemoval_Roots;
  for Index := 0 to GetArrayLength(Roots) - 1 do
    if RegGetSubkeyNames(Roots[Index], SsRemoval_Listing, Keys) then
      for Position := 0 to GetArrayLength(Keys) - 1 do begin
        Key := SsRemoval_Listing + '\' + Keys[Position];
        if RegQueryStringValue(Roots[Index], Key, 'DisplayName', Name) and not SameText(Key, SsInstalled_Key) and
          WildcardMatch(AnsiLowercase(Name), AnsiLowercase(Pattern)) and
          ((Publisher = '') or SameText(SsRegistry_Value(Roots[Index], 0, Key, 'Publisher'), Publisher)) then
          SsRemoval_Listed(Roots[Index], Key, Extra);
      end;
end;

procedure SsRemoval_ByUpgradeCode(UpgradeCode, Extra: String);
var
  Products: TArrayOfString;
  Index: Integer;
begin
  Log('Looking for products with the upgrade code ' + UpgradeCode + '.');
  Products := SsMsi_ProductsOf(UpgradeCode);
  for Index := 0 to GetArrayLength(Products) - 1 do
    SsRemoval_Judge(Products[Index], SsRemoval_Run(Products[Index], ExpandConstant('{sys}\msiexec.exe'),
      '/X' + Products[Index] + SsRemoval_MsiSwitches + Extra, False));
end;
