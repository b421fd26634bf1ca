// Moves an upgrade out of the Start menu folder that earlier versions suggested.

var
  SsOldGroup_Name: String;

procedure SsOldGroup_Leave(Name: String);
begin
  if SameText(SsUpgrade_Value('Inno Setup: Icon Group'), Name) then SsOldGroup_Name := Name;
end;

<event('InitializeWizard')>
procedure SsOldGroup_InitializeWizard;
var
  Name: String;
begin
  if (SsOldGroup_Name = '') or not SameText(WizardForm.GroupEdit.Text, SsOldGroup_Name) then Exit;
  if SameText(SsSwitch_Value('GROUP'), SsOldGroup_Name) then Exit;
  Name := SsDirective_Expand('{#StringChange(SetupSetting("DefaultGroupName"), "'", "''")}');
  // The engine's own word for a product that names none.
  if Name = '' then Name := '(Default)';
  Log('Leaving the Start menu folder ' + SsOldGroup_Name + '.');
  WizardForm.GroupEdit.Text := Name;
end;

procedure SsOldGroup_Clear;
begin
  if (SsOldGroup_Name <> '') and not SameText(WizardGroupValue, SsOldGroup_Name) then
    SsDropped_RemoveShortcutsIn(ExpandConstant('{autoprograms}\') + SsOldGroup_Name);
end;
