// Offers a portable install, and gives it a folder of its own. Setup's folder page is left out when the product is installed
// already, and would propose that very folder.
//: SsPortableSetupTitle = Kind of Installation
//: SsPortableSetupQuestion = How should %1 be installed?
//: SsPortableSetupAdvice = A portable copy can run from any folder or USB drive. It has no shortcuts and no uninstaller: to remove it, delete its folder.
//: SsPortableSetupNormal = &Install it on this PC
//: SsPortableSetupPortable = Make a &portable copy
//: SsPortableSetupNotMarked = Setup could not write %1.

var
  SsPortableSetup_Choice: TInputOptionWizardPage;
  SsPortableSetup_Folder: TInputDirWizardPage;
  SsPortableSetup_NormalFolder: String;

procedure SsPortableSetup_Open; forward;

function SsPortableSetup_Named(Text, Product: String): String;
begin
  StringChangeEx(Text, '[name]', Product, True);
  Result := Text;
end;

procedure SsPortableSetup_AddPages(Product, Folder: String; Asks: Boolean);
var
  After: Integer;
begin
  After := wpUserInfo;
  if Asks then begin
    SsPortableSetup_Choice := CreateInputOptionPage(After, SsRecipe_Text('SsPortableSetupTitle', []),
      SsRecipe_Text('SsPortableSetupQuestion', [Product]), SsRecipe_Text('SsPortableSetupAdvice', []), True, False);
    SsPortableSetup_Choice.Add(SsRecipe_Text('SsPortableSetupNormal', []));
    SsPortableSetup_Choice.Add(SsRecipe_Text('SsPortableSetupPortable', []));
    if SsPortable_IsOn then SsPortableSetup_Choice.Values[1] := True else SsPortableSetup_Choice.Values[0] := True;
    After := SsPortableSetup_Choice.ID;
  end;
  SsPortableSetup_Folder := CreateInputDirPage(After, SetupMessage(msgWizardSelectDir),
    SsPortableSetup_Named(SetupMessage(msgSelectDirDesc), Product), SetupMessage(msgSelectDirBrowseLabel), True,
    ExtractFileName(Folder));
  SsPortableSetup_Folder.Add('');
  if SsSwitch_Value('DIR') <> '' then Folder := WizardDirValue;
  SsPortableSetup_Folder.Values[0] := Folder;
  SsPortableSetup_NormalFolder := WizardDirValue;
  if SsPortable_IsOn then WizardForm.DirEdit.Text := Folder;
end;

procedure SsPortableSetup_Mark(Path: String);
begin
  if not SaveStringToFile(Path, '', True) then SsRecipe_Fail('SsPortableSetupNotMarked', [Path]);
end;

<event('InitializeWizard')>
procedure SsPortableSetup_InitializeWizard;
begin
  SsPortableSetup_Open;
end;

<event('ShouldSkipPage')>
function SsPortableSetup_ShouldSkipPage(PageID: Integer): Boolean;
begin
  if SsPortable_IsOn then
    Result := (PageID = wpSelectDir) or (PageID = wpSelectProgramGroup)
  else
    Result := (SsPortableSetup_Folder <> nil) and (PageID = SsPortableSetup_Folder.ID);
end;

<event('NextButtonClick')>
function SsPortableSetup_NextButtonClick(PageID: Integer): Boolean;
begin
  Result := True;
  if (SsPortableSetup_Choice <> nil) and (PageID = SsPortableSetup_Choice.ID) then begin
    if SsPortable_IsOn then
      WizardForm.DirEdit.Text := SsPortableSetup_NormalFolder
    else
      SsPortableSetup_NormalFolder := WizardDirValue;
    SsPortable_IsChosen := SsPortableSetup_Choice.Values[1];
  end else if (SsPortableSetup_Folder <> nil) and (PageID = SsPortableSetup_Folder.ID) then begin
    WizardForm.DirEdit.Text := SsPortableSetup_Folder.Values[0];
    Log('This is a portable install.');
  end;
end;

// The summary would name a Start menu folder that is never made.
<event('CurPageChanged')>
procedure SsPortableSetup_CurPageChanged(PageID: Integer);
var
  Index: Integer;
begin
  if (PageID <> wpReady) or not SsPortable_IsOn then Exit;
  Index := WizardForm.ReadyMemo.Lines.IndexOf(SetupMessage(msgReadyMemoGroup));
  if Index < 0 then Exit;
  repeat
    WizardForm.ReadyMemo.Lines.Delete(Index);
  until (Index >= WizardForm.ReadyMemo.Lines.Count) or (Length(WizardForm.ReadyMemo.Lines[Index]) = 0);
  if Index < WizardForm.ReadyMemo.Lines.Count then WizardForm.ReadyMemo.Lines.Delete(Index);
end;
