// Turns Setup into a self-extractor, whose windows do not speak of installing.
//: SsLauncherReady = Ready
//: SsLauncherReadyText = Click Start to run %1.
//: SsLauncherStart = &Start
//: SsLauncherBusy = Starting %1
//: SsLauncherBusyText = Please wait a moment.

var
  SsLauncher_IsDecided, SsLauncher_IsChosen: Boolean;

function SsLauncher_IsWanted: Boolean; forward;
function SsLauncher_ProductName: String; forward;

function SsLauncher_IsOn: Boolean;
begin
  if not SsLauncher_IsDecided and not IsUninstaller then begin
    SsLauncher_IsDecided := True;
    SsLauncher_IsChosen := SsLauncher_IsWanted;
  end;
  Result := SsLauncher_IsChosen;
end;

<event('InitializeWizard')>
procedure SsLauncher_InitializeWizard;
var
  Name: String;
  Page: Integer;
begin
  if not SsLauncher_IsOn then Exit;
  // Whatever /DIR says, nothing may stay behind.
  WizardForm.DirEdit.Text := ExpandConstant('{tmp}\files');
  Name := SsLauncher_ProductName;
  WizardForm.Caption := Name;
  PageFromID(wpReady).Caption := CustomMessage('SsLauncherReady');
  PageFromID(wpReady).Description := Name;
  for Page := wpPreparing to wpInstalling do begin
    PageFromID(Page).Caption := SsRecipe_Text('SsLauncherBusy', [Name]);
    PageFromID(Page).Description := CustomMessage('SsLauncherBusyText');
  end;
end;

<event('ShouldSkipPage')>
function SsLauncher_ShouldSkipPage(PageID: Integer): Boolean;
begin
  case PageID of
    wpWelcome, wpSelectDir, wpSelectProgramGroup: Result := SsLauncher_IsOn;
    wpFinished: Result := SsLauncher_IsOn and not SsPhase_NeedsRestart;
  else
    Result := False;
  end;
end;

<event('CurPageChanged')>
procedure SsLauncher_CurPageChanged(PageID: Integer);
begin
  if not SsLauncher_IsOn then Exit;
  if WizardForm.NextButton.Caption = SetupMessage(msgButtonInstall) then
    WizardForm.NextButton.Caption := CustomMessage('SsLauncherStart');
  if PageID = wpReady then begin
    WizardForm.ReadyLabel.Caption := SsRecipe_Text('SsLauncherReadyText', [SsLauncher_ProductName]);
    WizardForm.ReadyMemo.Visible := False;
  end;
end;

<event('CancelButtonClick')>
procedure SsLauncher_CancelButtonClick(PageID: Integer; var Cancel, Confirm: Boolean);
begin
  if SsLauncher_IsOn then Confirm := False;
end;
