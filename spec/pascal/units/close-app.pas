// Closes the programs that run from the install folder.
//: SsCloseAppAsk = These programs are running and must be closed:%n%1%n%nSave your work, then click OK to close them.
//: SsCloseAppAskToEnd = These programs have not closed:%n%1%n%nEnd them now? Work that is not saved will be lost.
//: SsCloseAppStillRunning = These programs are still running:%n%1%n%nClose them and try again.
//: SsCloseAppStatus = Closing running programs...

type
  SsCloseApp_Target = record
    Id: Cardinal;
    // While it is open, the id cannot pass to another process.
    Handle: Integer;
    Path: String;
  end;

var
  SsCloseApp_Targets: array of SsCloseApp_Target;
  SsCloseApp_ClosedHere, SsCloseApp_NextProgram, SsCloseApp_NextArguments: String;

function SsCloseApp_ImageName(Process, Flags: Integer; Name: String; var Size: Integer): Integer;
  external 'QueryFullProcessImageNameW@kernel32.dll stdcall';
function SsCloseApp_Terminate(Process, ExitCode: Integer): Integer;
  external 'TerminateProcess@kernel32.dll stdcall';
function SsCloseApp_OwnId: Cardinal;
  external 'GetCurrentProcessId@kernel32.dll stdcall';
function SsCloseApp_GetSession(Id: Cardinal; var Session: Integer): Integer;
  external 'ProcessIdToSessionId@kernel32.dll stdcall';
function SsCloseApp_NextWindow(Parent, After, ClassName, Title: Integer): Integer;
  external 'FindWindowExW@user32.dll stdcall';
function SsCloseApp_GetOwner(Window: Integer; var Id: Cardinal): Integer;
  external 'GetWindowThreadProcessId@user32.dll stdcall';
function SsCloseApp_IsVisible(Window: Integer): Integer;
  external 'IsWindowVisible@user32.dll stdcall';
function SsCloseApp_IsEnabled(Window: Integer): Integer;
  external 'IsWindowEnabled@user32.dll stdcall';

function SsCloseApp_Session(Id: Cardinal): Integer;
var
  Session: Integer;
begin
  if SsCloseApp_GetSession(Id, Session) <> 0 then Result := Session else Result := -1;
end;

function SsCloseApp_PathOf(Process: Integer): String;
var
  Size: Integer;
  Path: String;
begin
  Size := 1024;
  SetLength(Path, Size);
  if SsCloseApp_ImageName(Process, 0, Path, Size) = 0 then Size := 0;
  SetLength(Path, Size);
  Result := Path;
end;

function SsCloseApp_Plain(Path: String): String;
begin
  Result := SsSamePath_Plain(GetShortName(Path));
end;

function SsCloseApp_IsInstaller(Path: String): Boolean;
begin
  Result := WildcardMatch(AnsiLowercase(ExtractFileName(Path)), 'unins???.exe');
  if not Result and not IsUninstaller then
    Result := SsCloseApp_Plain(Path) = SsCloseApp_Plain(ExpandConstant('{srcexe}'));
end;

// No names stand for all. In a folder that others share, those would be their programs too.
procedure SsCloseApp_Find(Folder, MainName: String; Names: TArrayOfString);
var
  All: SsRunning_List;
  Index, Handle, Count: Integer;
  Path: String;
begin
  if Folder = '' then Exit;
  if GetArrayLength(Names) = 0 then
    if SsSharedFolder_Is(Folder) then Names := [MainName] else Names := ['*'];
  Folder := SsCloseApp_Plain(Folder);
  All := SsRunning_All;
  for Index := 0 to GetArrayLength(All) - 1 do
    // Session 0 is that of services, which are stopped, not closed.
    if (All[Index].Id <> SsCloseApp_OwnId) and (SsCloseApp_Session(All[Index].Id) <> 0) then begin
      // The rights to wait for it and to ask its name.
      Handle := SsPause_OpenProcess($101000, 0, All[Index].Id);
      Path := SsCloseApp_PathOf(Handle);
      if (Path <> '') and (Pos(Folder, SsCloseApp_Plain(Path)) = 1) and SsDelete_IsKept(ExtractFileName(Path), Names) and
        not SsCloseApp_IsInstaller(Path) then begin
        Count := GetArrayLength(SsCloseApp_Targets);
        SetArrayLength(SsCloseApp_Targets, Count + 1);
        SsCloseApp_Targets[Count].Id := All[Index].Id;
        SsCloseApp_Targets[Count].Handle := Handle;
        SsCloseApp_Targets[Count].Path := Path;
      end else if Handle <> 0 then
        SsPause_Close(Handle);
    end;
end;

function SsCloseApp_Runs(Target: SsCloseApp_Target): Boolean;
begin
  Result := not SsPause_HasEnded(Target.Handle);
end;

// Waits for the programs to end, and gives a line for each name that has not.
function SsCloseApp_LeftAfter(Seconds: Integer): String;
var
  Round, Index: Integer;
  Line: String;
begin
  Result := '';
  for Round := 0 to Seconds * 4 do begin
    if Round > 0 then SsPause_For(250);
    Result := '';
    for Index := 0 to GetArrayLength(SsCloseApp_Targets) - 1 do begin
      Line := #10 + ExtractFileName(SsCloseApp_Targets[Index].Path);
      if SsCloseApp_Runs(SsCloseApp_Targets[Index]) and (Pos(Line + #10, Result + #10) = 0) then
        Result := Result + Line;
    end;
    if Result = '' then Exit;
  end;
end;

// Like a click on each window's close button, which a window behind a dialog does not take. False if it has no window.
function SsCloseApp_AskWindows(Id: Cardinal; HiddenToo: Boolean): Boolean;
var
  Windows: array of Integer;
  Window, Count: Integer;
  Owner: Cardinal;
begin
  Window := SsCloseApp_NextWindow(0, 0, 0, 0);
  while Window <> 0 do begin
    SsCloseApp_GetOwner(Window, Owner);
    if (Owner = Id) and (HiddenToo or (SsCloseApp_IsVisible(Window) <> 0)) then begin
      SetArrayLength(Windows, Count + 1);
      Windows[Count] := Window;
      Count := Count + 1;
    end;
    Window := SsCloseApp_NextWindow(0, Window, 0, 0);
  end;
  Result := Count > 0;
  for Window := 0 to Count - 1 do
    if SsCloseApp_IsEnabled(Windows[Window]) <> 0 then PostMessage(Windows[Window], $10, 0, 0);
end;

procedure SsCloseApp_Ask(Target: SsCloseApp_Target);
begin
  if not SsCloseApp_Runs(Target) then Exit;
  Log('Asking to close: ' + Target.Path);
  if not SsCloseApp_AskWindows(Target.Id, False) then SsCloseApp_AskWindows(Target.Id, True);
  if SsCloseApp_Session(Target.Id) = SsCloseApp_Session(SsCloseApp_OwnId) then
    SsCloseApp_ClosedHere := SsCloseApp_ClosedHere + '|' + AnsiLowercase(ExtractFileName(Target.Path)) + '|';
end;

procedure SsCloseApp_End(Target: SsCloseApp_Target);
var
  Handle: Integer;
begin
  if not SsCloseApp_Runs(Target) then Exit;
  Log('Ending by force: ' + Target.Path);
  Handle := SsPause_OpenProcess(1, 0, Target.Id);
  if Handle = 0 then Exit;
  SsCloseApp_Terminate(Handle, 1);
  SsPause_Close(Handle);
end;

function SsCloseApp_Agrees(Question, Programs: String; Buttons, Yes: Integer): Boolean;
begin
  Result := SsRecipe_IsSilent or (MsgBox(SsRecipe_Text(Question, [Programs]), mbConfirmation, Buttons) = Yes);
end;

procedure SsCloseApp_CloseTargets(Seconds: Integer; Forces: Boolean);
var
  Index: Integer;
  Left: String;
begin
  Left := SsCloseApp_LeftAfter(0);
  if (Left <> '') and SsCloseApp_Agrees('SsCloseAppAsk', Left, MB_OKCANCEL, IDOK) then begin
    SsRecipe_Status(CustomMessage('SsCloseAppStatus'));
    for Index := 0 to GetArrayLength(SsCloseApp_Targets) - 1 do
      SsCloseApp_Ask(SsCloseApp_Targets[Index]);
    Left := SsCloseApp_LeftAfter(Seconds);
    if (Left <> '') and Forces and
        SsCloseApp_Agrees('SsCloseAppAskToEnd', Left, MB_YESNO or MB_DEFBUTTON2, IDYES) then begin
      for Index := 0 to GetArrayLength(SsCloseApp_Targets) - 1 do
        SsCloseApp_End(SsCloseApp_Targets[Index]);
      Left := SsCloseApp_LeftAfter(20);
    end;
  end;
  if Left <> '' then SsRecipe_Fail('SsCloseAppStillRunning', [Left]);
end;

procedure SsCloseApp_Close(MainName: String; Names: TArrayOfString; Seconds: Integer; Forces: Boolean);
var
  Index: Integer;
begin
  if SsSwitch_Has('NOCLOSEAPPLICATIONS') then begin
    Log('Not closing programs, as the command line says.');
    Exit;
  end;
  try
    SsCloseApp_Find(SsAppFolder_Get, MainName, Names);
    if not IsUninstaller then
      if not SsSamePath_Are(SsUpgrade_Folder, SsAppFolder_Get) then SsCloseApp_Find(SsUpgrade_Folder, MainName, Names);
    SsCloseApp_CloseTargets(Seconds, Forces);
  finally
    for Index := 0 to GetArrayLength(SsCloseApp_Targets) - 1 do
      SsPause_Close(SsCloseApp_Targets[Index].Handle);
    SetArrayLength(SsCloseApp_Targets, 0);
  end;
end;

procedure SsCloseApp_StartAgain(Path, Arguments: String);
begin
  if not WizardSilent or SsSwitch_Has('NORESTARTAPPLICATIONS') then Exit;
  if Pos('|' + AnsiLowercase(ExtractFileName(Path)) + '|', SsCloseApp_ClosedHere) = 0 then Exit;
  SsCloseApp_NextProgram := Path;
  SsCloseApp_NextArguments := Arguments;
end;

<event('CurStepChanged')>
procedure SsCloseApp_CurStepChanged(CurStep: TSetupStep);
var
  Code: Integer;
begin
  if (CurStep <> ssDone) or (SsCloseApp_NextProgram = '') or SsRecipe_HasFailed or SsPhase_NeedsRestart then Exit;
  Log('Starting again: ' + SsCloseApp_NextProgram);
  if not ShellExecAsOriginalUser('', SsCloseApp_NextProgram, SsCloseApp_NextArguments, '', SW_SHOWNORMAL, ewNoWait, Code) then
    Log('It did not start: ' + SysErrorMessage(Code));
end;
