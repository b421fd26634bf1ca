// Rules for the install folder. Its page may be left out, so they are checked again before Setup installs.
//: SsFolderRuleLacksFile = Choose the folder that holds %2. It is not in %1.
//: SsFolderRuleHasSpace = The folder's path cannot hold spaces: %1
//: SsFolderRuleHasCharacter = The folder's path cannot hold the character "%2": %1
//: SsFolderRuleWrongName = The last part of the folder's path must be %2: %1

// Why the folder is refused, or nothing.
function SsFolderRule_Fault(Folder: String): String; forward;
procedure SsFolderRule_Propose; forward;

function SsFolderRule_Holds(Folder, Name: String): String;
begin
  if FileOrDirExists(AddBackslash(Folder) + Name) then
    Result := ''
  else
    Result := SsRecipe_Text('SsFolderRuleLacksFile', [Folder, Name]);
end;

function SsFolderRule_NoSpaces(Folder: String): String;
begin
  if Pos('' + ' ', Folder) = 0 then Result := '' else Result := SsRecipe_Text('SsFolderRuleHasSpace', [Folder]);
end;

// Signs are the characters that are allowed besides English letters, digits and what parts a path.
function SsFolderRule_OnlyEnglish(Folder, Signs: String): String;
var
  Index: Integer;
  Character: String;
begin
  Result := '';
  Signs := Signs + ' :\0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
  for Index := Length(Folder) downto 1 do begin
    // Some characters take two places.
    if (Ord(Folder[Index]) and $FC00) = $D800 then
      Character := Copy(Folder, Index, 2)
    else
      Character := Copy(Folder, Index, 1);
    if Pos(Character, Signs) = 0 then Result := SsRecipe_Text('SsFolderRuleHasCharacter', [Folder, Character]);
  end;
end;

function SsFolderRule_EndsIn(Folder, Name: String): String;
begin
  if SsSamePath_Are(ExtractFileName(Folder), Name) then
    Result := ''
  else
    Result := SsRecipe_Text('SsFolderRuleWrongName', [Folder, Name]);
end;

procedure SsFolderRule_IgnoreMissingSwitch;
var
  Folder: String;
begin
  if (SsSwitch_Value('DIR') = '') or DirExists(WizardDirValue) or SsPortable_IsOn then Exit;
  Folder := WizardForm.PrevAppDir;
  if Folder = '' then Folder := SsDirective_Expand('{#StringChange(SetupSetting("DefaultDirName"), "'", "''")}');
  Log(WizardDirValue + ' does not exist, so Setup takes ' + Folder);
  WizardForm.DirEdit.Text := Folder;
end;

procedure SsFolderRule_Require;
var
  Fault: String;
begin
  Fault := SsFolderRule_Fault(WizardDirValue);
  if Fault <> '' then RaiseException(Fault);
end;

<event('InitializeWizard')>
procedure SsFolderRule_InitializeWizard;
begin
  SsFolderRule_Propose;
end;

<event('NextButtonClick')>
function SsFolderRule_NextButtonClick(PageID: Integer): Boolean;
var
  Fault: String;
begin
  // A silent run never skips the Ready page. Before the window opens, Setup clicks its way past pages.
  if (PageID = wpReady) and (WizardSilent or WizardForm.Visible) or (PageID = wpSelectDir) and WizardForm.Visible then
    Fault := SsFolderRule_Fault(WizardDirValue);
  Result := Fault = '';
  if Result then Exit;
  Log('The folder is refused: ' + Fault);
  if not WizardSilent then SuppressibleMsgBox(Fault, mbError, MB_OK, IDOK);
end;
