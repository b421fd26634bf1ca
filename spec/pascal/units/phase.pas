// Runs the recipes, phase by phase.

const
  SsPhase_FailureExitCode = 20;

var
  SsPhase_WasConfigured, SsPhase_NeedsRestart: Boolean;

procedure SsPhase_Relaunch; forward;
procedure SsPhase_Admit; forward;
procedure SsPhase_Start; forward;
procedure SsPhase_Fetch; forward;
procedure SsPhase_Prerequisites; forward;
procedure SsPhase_Verify; forward;
procedure SsPhase_Release; forward;
procedure SsPhase_Save; forward;
procedure SsPhase_Clear; forward;
procedure SsPhase_Configure; forward;
procedure SsPhase_Tidy; forward;
procedure SsPhase_Sweep; forward;
procedure SsPhase_Activate; forward;
procedure SsPhase_BeforeUninstall; forward;
procedure SsPhase_AfterUninstall; forward;

<event('InitializeSetup')>
function SsPhase_InitializeSetup: Boolean;
begin
  try
    SsPhase_Relaunch;
    SsPhase_Admit;
    if not SsRecipe_HasFailed then SsPhase_Start;
  except
    SsRecipe_Report;
  end;
  Result := not SsRecipe_HasFailed;
end;

<event('PrepareToInstall')>
function SsPhase_PrepareToInstall(var NeedsRestart: Boolean): String;
begin
  Result := '';
  try
    SsPhase_Fetch;
    SsPhase_Prerequisites;
    SsPhase_Verify;
    SsPhase_Release;
  except
    Result := GetExceptionMessage;
    NeedsRestart := SsPhase_NeedsRestart;
    // The engine would wait on a message box, unless it is also told to suppress those.
    if WizardSilent and not SsSwitch_Has('SUPPRESSMSGBOXES') then begin
      SsRecipe_Report;
      Result := '';
    end;
  end;
  WizardForm.PreparingLabel.Visible := False;
end;

// No event marks the end of copying. Each of those that call this can be left out, but for the last.
procedure SsPhase_ConfigureOnce;
begin
  if SsPhase_WasConfigured then Exit;
  SsPhase_WasConfigured := True;
  SsPhase_Configure;
end;

<event('NeedRestart')>
function SsPhase_NeedRestart: Boolean;
begin
  SsPhase_ConfigureOnce;
  Result := SsPhase_NeedsRestart;
end;

<event('RegisterPreviousData')>
procedure SsPhase_RegisterPreviousData(PreviousDataKey: Integer);
begin
  SsPhase_ConfigureOnce;
end;

<event('CurStepChanged')>
procedure SsPhase_CurStepChanged(CurStep: TSetupStep);
begin
  if CurStep = ssInstall then begin
    try
      if not SsRecipe_HasFailed then SsPhase_Save;
      if not SsRecipe_HasFailed then SsPhase_Clear;
    except
      SsRecipe_Report;
    end;
    if SsRecipe_HasFailed then Abort;
  end else if CurStep = ssPostInstall then begin
    SsPhase_ConfigureOnce;
    // After a failure, what was not renewed may still be wanted.
    if not SsRecipe_HasFailed then SsPhase_Tidy;
    if not SsRecipe_HasFailed then SsPhase_Sweep;
    if not SsRecipe_HasFailed then SsPhase_Activate;
  end;
end;

<event('GetCustomSetupExitCode')>
function SsPhase_GetCustomSetupExitCode: Integer;
begin
  if SsRecipe_HasFailed then Result := SsPhase_FailureExitCode else Result := 0;
end;

<event('CurUninstallStepChanged')>
procedure SsPhase_CurUninstallStepChanged(Step: TUninstallStep);
begin
  if Step = usAppMutexCheck then begin
    try
      SsPhase_BeforeUninstall;
    except
      SsRecipe_Report;
    end;
    if SsRecipe_HasFailed then Abort;
  end else if Step = usUninstall then
    SsPhase_Tidy
  else if Step = usPostUninstall then
    SsPhase_AfterUninstall;
end;
