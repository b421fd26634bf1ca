// Runs a program, a script or an MSI package, and acts on its exit code.
//: SsProgramStatus = Running %1...
//: SsProgramNotStarted = Setup could not start %1.%n%n%2
//: SsProgramFailed = %1 failed with exit code %2.%n%n%3
//: SsProgramUnsupported = It does not support this version of Windows.
//: SsProgramNeedsAdmin = It needs administrator rights. Run Setup as an administrator.
//: SsProgramRestartFirst = %1 needs a restart before Setup can go on. Run Setup again afterwards.

type
  SsProgram_Option = (SsProgram_Hidden, SsProgram_AsAdmin, SsProgram_RestartFirst, SsProgram_MayFail, SsProgram_Alone);
  SsProgram_Options = set of SsProgram_Option;

function SsProgram_IsAmong(Code: Integer; Codes: array of Integer): Boolean;
var
  Index: Integer;
begin
  Result := False;
  // Some installers wrap Windows' error numbers as 0x8007xxxx.
  for Index := 0 to GetArrayLength(Codes) - 1 do
    if (Code = Codes[Index]) or ((Codes[Index] > 0) and (Code = -2147024896 + Codes[Index])) then Result := True;
end;

function SsProgram_Meaning(Code: Integer): String;
begin
  Result := '';
  if (Code > 1600) and (Code < 1660) then Result := SysErrorMessage(Code);
  if Code = 5100 then Result := CustomMessage('SsProgramUnsupported');
end;

// Waits for its end. Gives why it did not start, or nothing. Arguments may hold secrets, so they stay out of the log.
function SsProgram_Start(Path, Arguments: String; Options: SsProgram_Options; var Code: Integer): String;
var
  Folder, Extension: String;
  Window: Integer;
  Elevates, HasStarted: Boolean;
begin
  // cmd.exe and msiexec.exe would start all the same.
  Result := SysErrorMessage(2);
  if not FileExists(Path) then Exit;
  Folder := ExtractFileDir(Path);
  Extension := ExtractFileExt(Path);
  if SameText(Extension, '.cmd') or SameText(Extension, '.bat') then begin
    Arguments := SsBatch_Command(Path, Arguments);
    Path := ExpandConstant('{cmd}');
  end else if SameText(Extension, '.msi') then begin
    Arguments := '/i "' + Path + '" ' + Arguments;
    Path := ExpandConstant('{sys}\msiexec.exe');
  end;
  if SsProgram_Hidden in Options then Window := SW_HIDE else Window := SW_SHOWNORMAL;

  Elevates := (SsProgram_AsAdmin in Options) and not IsAdmin;
  if not Elevates then begin
    HasStarted := Exec(Path, Arguments, Folder, Window, ewWaitUntilTerminated, Code);
    Elevates := not HasStarted and (Code = 740);
  end;
  if Elevates then begin
    // Windows would wait for approval.
    Result := CustomMessage('SsProgramNeedsAdmin');
    if SsRecipe_IsSilent then Exit;
    HasStarted := ShellExec('runas', Path, Arguments, Folder, Window, ewWaitUntilTerminated, Code);
  end;
  if HasStarted then Result := '' else Result := SsCommand_Reason(Path, Code);
end;

procedure SsProgram_Fail(Cause, OwnText: String; Options: SsProgram_Options);
begin
  Cause := Trim(Cause);
  if SsProgram_MayFail in Options then
    Log('Going on although: ' + Cause)
  else if OwnText = '' then
    RaiseException(Cause)
  else begin
    Log(Cause);
    RaiseException(OwnText);
  end;
end;

// True if it ended with exit code 0. The texts replace Setup's own, unless they are empty.
function SsProgram_Run(Name, Path, Arguments: String; Options: SsProgram_Options;
  SuccessCodes, RestartCodes: array of Integer; NotStartedText, FailedText: String): Boolean;
var
  Code: Integer;
  Reason: String;
  WasVisible: Boolean;
begin
  Result := False;
  if SsRecipe_HasFailed then begin
    Log('Not running ' + Name + ', as an earlier step has failed.');
    Exit;
  end;
  SsRecipe_Status(SsRecipe_Text('SsProgramStatus', [Name]));
  WasVisible := WizardForm.Visible;
  if SsProgram_Alone in Options then WizardForm.Visible := False;
  Reason := SsProgram_Start(Path, Arguments, Options, Code);
  WizardForm.Visible := WasVisible;
  if Reason <> '' then begin
    SsProgram_Fail(SsRecipe_Text('SsProgramNotStarted', [Name, Reason]), NotStartedText, Options);
    Exit;
  end;
  Log(Path + ' ended with exit code ' + IntToStr(Code) + '.');
  if SsProgram_IsAmong(Code, RestartCodes) then begin
    SsPhase_NeedsRestart := True;
    if SsProgram_RestartFirst in Options then SsRecipe_Fail('SsProgramRestartFirst', [Name]);
  end else if SsProgram_IsAmong(Code, SuccessCodes) then
    Result := Code = 0
  else
    SsProgram_Fail(SsRecipe_Text('SsProgramFailed', [Name, IntToStr(Code), SsProgram_Meaning(Code)]), FailedText, Options);
end;
