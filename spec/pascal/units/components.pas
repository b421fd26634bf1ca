// Keeps Setup's list of components to those on offer, and to the rules.

var
  SsComponents_All: SsOptions_List;
  SsComponents_Captions: TArrayOfString;
  SsComponents_Entries: array of TObject;
  SsComponents_NextOnClick, SsComponents_NextOnType: TNotifyEvent;
  SsComponents_Final: Boolean;

procedure SsComponents_Declare; forward;
procedure SsComponents_ApplyRules; forward;
function SsComponents_CustomType: Integer; forward;

// Which component a row shows, counting those that are absent too, or -1.
function SsComponents_IndexAt(Row: Integer): Integer;
begin
  Result := GetArrayLength(SsComponents_All) - 1;
  while (Result >= 0) and ((Row < 0) or (SsComponents_All[Result].Row <> Row)) do
    Result := Result - 1;
end;

procedure SsComponents_Offer(Name: String; Offered: Boolean);
begin
  SsComponents_All[SsOptions_Find(SsComponents_All, Name)].Offered := Offered;
end;

procedure SsComponents_Reset;
var
  I: Integer;
begin
  for I := 0 to GetArrayLength(SsComponents_All) - 1 do begin
    SsComponents_All[I].Offered := True;
    SsComponents_All[I].Rule := SsOptions_NoRule;
  end;
end;

// The engine knows a row by its object. A component without a row is not installed, listed or remembered.
procedure SsComponents_Fill;
var
  I: Integer;
  List: TNewCheckListBox;
begin
  List := WizardForm.ComponentsList;
  List.Items.Clear;
  for I := 0 to GetArrayLength(SsComponents_All) - 1 do
    if not SsComponents_All[I].Offered then
      SsComponents_All[I].Row := -1
    else if SsOptions_Has(SsComponents_All, I, SsOptions_Radio) then
      SsComponents_All[I].Row := List.AddRadioButton(SsComponents_Captions[I], '', SsComponents_All[I].Level,
        False, True, SsComponents_Entries[I])
    else
      SsComponents_All[I].Row := List.AddCheckBox(SsComponents_Captions[I], '', SsComponents_All[I].Level,
        False, True, SsOptions_Has(SsComponents_All, I, SsOptions_Alone),
        not SsOptions_Has(SsComponents_All, I, SsOptions_Apart), SsComponents_Entries[I]);
end;

// Takes the engine's choice from a list with every component.
procedure SsComponents_Adopt(Decided: Boolean);
var
  I: Integer;
begin
  for I := 0 to GetArrayLength(SsComponents_All) - 1 do begin
    SsComponents_All[I].Row := I;
    SsComponents_All[I].Ticked := WizardForm.ComponentsList.Checked[I];
    SsComponents_All[I].Wanted := SsComponents_All[I].Ticked;
    SsComponents_All[I].Decided := Decided;
  end;
end;

procedure SsComponents_Update(Clicked: Boolean);
var
  I, Round, Parent: Integer;
  Moved, Changed: Boolean;
begin
  SsOptions_Read(SsComponents_All, WizardForm.ComponentsList, Clicked);
  // Rules may ask about other components, so a change can lead to another.
  for Round := 0 to GetArrayLength(SsComponents_All) do begin
    SsComponents_Reset;
    SsComponents_ApplyRules;
    Moved := False;
    for I := 0 to GetArrayLength(SsComponents_All) - 1 do begin
      Parent := SsComponents_All[I].Parent;
      if (Parent >= 0) and not SsComponents_All[Parent].Offered then
        SsComponents_All[I].Offered := False;
      Moved := Moved or (SsComponents_All[I].Offered <> (SsComponents_All[I].Row >= 0));
    end;
    if Moved then
      SsComponents_Fill;
    Changed := SsOptions_Settle(SsComponents_All);
    SsOptions_Write(SsComponents_All, WizardForm.ComponentsList);
    if not Changed and not Moved then
      Break;
    // This selects nothing, but has the engine work out the sizes again.
    WizardSelectComponents('');
  end;
end;

// Before the list is shown, a rule may ask for something that is not known yet, such as the install folder.
procedure SsComponents_UpdateEarly;
begin
  try
    SsComponents_Update(False);
  except
    Log('The rules for components have to wait: ' + GetExceptionMessage);
  end;
end;

procedure SsComponents_Click(Sender: TObject);
begin
  SsComponents_Update(True);
  SsComponents_NextOnClick(Sender);
end;

procedure SsComponents_ChangeType(Sender: TObject);
begin
  if WizardForm.TypesCombo.ItemIndex = SsComponents_CustomType then
    SsComponents_NextOnType(Sender)
  else begin
    // The engine ticks a type's components by their place among all of them.
    SsComponents_Reset;
    SsComponents_Fill;
    SsComponents_NextOnType(Sender);
    SsComponents_Adopt(False);
  end;
  SsComponents_Update(False);
end;

<event('InitializeWizard')>
procedure SsComponents_InitializeWizard;
var
  I: Integer;
begin
  SsComponents_Declare;
  SetArrayLength(SsComponents_Captions, GetArrayLength(SsComponents_All));
  SetArrayLength(SsComponents_Entries, GetArrayLength(SsComponents_All));
  for I := 0 to GetArrayLength(SsComponents_All) - 1 do begin
    SsComponents_Captions[I] := WizardForm.ComponentsList.ItemCaption[I];
    SsComponents_Entries[I] := WizardForm.ComponentsList.ItemObject[I];
  end;
  SsComponents_Adopt((SsOptions_Switch('components') <> '') and
    (WizardForm.TypesCombo.ItemIndex = SsComponents_CustomType));
  SsComponents_NextOnClick := WizardForm.ComponentsList.OnClickCheck;
  WizardForm.ComponentsList.OnClickCheck := @SsComponents_Click;
  SsComponents_NextOnType := WizardForm.TypesCombo.OnChange;
  WizardForm.TypesCombo.OnChange := @SsComponents_ChangeType;
end;

<event('NextButtonClick')>
function SsComponents_NextButtonClick(CurPageID: Integer): Boolean;
begin
  if not SsComponents_Final then
    SsComponents_UpdateEarly;
  Result := True;
end;

<event('CurPageChanged')>
procedure SsComponents_CurPageChanged(CurPageID: Integer);
begin
  if CurPageID = wpSelectComponents then
    SsComponents_Update(False);
end;

<event('CurStepChanged')>
procedure SsComponents_CurStepChanged(CurStep: TSetupStep);
begin
  SsComponents_Final := True;
end;

<event('PrepareToInstall')>
function SsComponents_PrepareToInstall(var NeedsRestart: Boolean): String;
begin
  SsComponents_Update(False);
  Result := '';
end;
