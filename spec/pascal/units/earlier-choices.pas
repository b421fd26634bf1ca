// Holds an upgrade to the folder, components and tasks of the installed version, whatever the command line says.

var
  SsEarlierChoices_Folder, SsEarlierChoices_Components, SsEarlierChoices_Tasks: String;
  SsEarlierChoices_AreShown, SsEarlierChoices_HasSetComponents: Boolean;

procedure SsEarlierChoices_KeepFolder;
begin
  SsEarlierChoices_Folder := SsUpgrade_Folder;
end;

// A list as WizardSelectTasks takes it. Empty if the installed version had none of this kind.
function SsEarlierChoices_Earlier(Kind: String): String;
var
  Unticked: String;
begin
  Result := SsUpgrade_Value('Inno Setup: Selected ' + Kind);
  Unticked := SsUpgrade_Value('Inno Setup: Deselected ' + Kind);
  StringChangeEx(Unticked, ',', ',!', True);
  if (Result <> '') and (Unticked <> '') then Result := Result + ',';
  if Unticked <> '' then Result := Result + '!' + Unticked;
  if Result <> '' then Log('Keeping the earlier ' + Kind + ': ' + Result);
end;

procedure SsEarlierChoices_KeepComponents;
begin
  SsEarlierChoices_Components := SsEarlierChoices_Earlier('Components');
end;

procedure SsEarlierChoices_KeepTasks;
begin
  SsEarlierChoices_Tasks := SsEarlierChoices_Earlier('Tasks');
end;

function SsEarlierChoices_Hides(PageID: Integer): Boolean;
begin
  Result := not SsEarlierChoices_AreShown and (((PageID = wpSelectDir) and (SsEarlierChoices_Folder <> '')) or
    ((PageID = wpSelectComponents) and (SsEarlierChoices_Components <> '')) or
    ((PageID = wpSelectTasks) and (SsEarlierChoices_Tasks <> '')));
end;

<event('InitializeWizard')>
procedure SsEarlierChoices_InitializeWizard;
begin
  if SsEarlierChoices_Folder = '' then Exit;
  Log('Keeping the earlier folder: ' + SsEarlierChoices_Folder);
  WizardForm.DirEdit.Text := SsEarlierChoices_Folder;
  WizardForm.DirEdit.ReadOnly := True;
  WizardForm.DirBrowseButton.Enabled := False;
end;

procedure SsEarlierChoices_SetComponents;
var
  Row: Integer;
  List: TNewCheckListBox;
begin
  SsEarlierChoices_HasSetComponents := True;
  List := WizardForm.ComponentsList;
  for Row := 0 to List.Items.Count - 1 do
    if List.ItemEnabled[Row] then List.Checked[Row] := False;
  WizardSelectComponents(SsEarlierChoices_Components);
  // As after a click, the engine finds the setup type that fits.
  List.OnClickCheck(List);
  List.Enabled := False;
  WizardForm.TypesCombo.Enabled := False;
end;

// The engine asks this on the way to each page, once it has filled that page's list.
<event('ShouldSkipPage')>
function SsEarlierChoices_ShouldSkipPage(PageID: Integer): Boolean;
begin
  if (PageID = wpSelectComponents) and (SsEarlierChoices_Components <> '') and
      not SsEarlierChoices_HasSetComponents then
    SsEarlierChoices_SetComponents;
  if (PageID = wpSelectTasks) and (SsEarlierChoices_Tasks <> '') then begin
    WizardSelectTasks(SsEarlierChoices_Tasks);
    WizardForm.TasksList.Enabled := False;
  end;
  Result := SsEarlierChoices_Hides(PageID);
end;
