// Controls that hold a value. The variable is the truth: it is set only when someone changes the control, so a field
// that nobody has touched follows its default.

type
  SsField_TField = record
    Name: String;
    PageID: Integer;
    // Edit boxes, radio buttons, or one of the other controls.
    Inputs: array of TWinControl;
    Choices: TArrayOfString;
  end;

var
  SsField_Fields: array of SsField_TField;
  // Set while code writes into controls, whose events then do not count as someone's answer.
  SsField_Writing: Boolean;

procedure SsField_Begin(Id, PageID: Integer; Name: String);
begin
  SsControl_Begin(Id, PageID);
  if Id >= GetArrayLength(SsField_Fields) then
    SetArrayLength(SsField_Fields, Id + 1);
  SsField_Fields[Id].Name := Name;
  SsField_Fields[Id].PageID := PageID;
end;

function SsField_ChoiceOf(Id: Integer; Value: String): Integer;
begin
  Result := GetArrayLength(SsField_Fields[Id].Choices) - 1;
  while (Result >= 0) and (SsField_Fields[Id].Choices[Result] <> Value) do
    Result := Result - 1;
end;

// Several boxes are joined by dashes.
function SsField_ReadBoxes(Field: SsField_TField): String;
var
  I: Integer;
begin
  Result := TCustomEdit(Field.Inputs[0]).Text;
  for I := 1 to GetArrayLength(Field.Inputs) - 1 do
    Result := Result + '-' + TCustomEdit(Field.Inputs[I]).Text;
  if Length(Result) < GetArrayLength(Field.Inputs) then
    Result := '';
  StringChangeEx(Result, #13#10, #10, True);
end;

function SsField_Read(Field: SsField_TField): String;
var
  I: Integer;
begin
  Result := '';
  if Field.Inputs[0] is TCustomEdit then
    Result := SsField_ReadBoxes(Field)
  else if Field.Inputs[0] is TNewCheckBox then begin
    if TNewCheckBox(Field.Inputs[0]).Checked then Result := '1' else Result := '0';
  end else
    for I := 0 to GetArrayLength(Field.Choices) - 1 do
      if Field.Inputs[0] is TNewComboBox then begin
        if TNewComboBox(Field.Inputs[0]).ItemIndex = I then Result := Field.Choices[I];
      end else if TNewRadioButton(Field.Inputs[I]).Checked then
        Result := Field.Choices[I];
end;

procedure SsField_Write(Id: Integer; Value: String);
var
  I, Last, Dash: Integer;
  Input: TWinControl;
begin
  Last := GetArrayLength(SsField_Fields[Id].Inputs) - 1;
  for I := 0 to Last do begin
    Input := SsField_Fields[Id].Inputs[I];
    if Input is TNewCheckBox then
      TNewCheckBox(Input).Checked := Value = '1'
    else if Input is TNewRadioButton then
      TNewRadioButton(Input).Checked := SsField_ChoiceOf(Id, Value) = I
    else if Input is TNewComboBox then
      TNewComboBox(Input).ItemIndex := SsField_ChoiceOf(Id, Value)
    else if I = Last then
      TCustomEdit(Input).Text := SsControl_WithWindowsLines(Value)
    else begin
      Dash := Pos('' + '-', Value + '-');
      TCustomEdit(Input).Text := Copy(Value, 1, Dash - 1);
      Delete(Value, 1, Dash);
    end;
  end;
end;

procedure SsField_ListChoices(Id: Integer; List: TNewComboBox);
var
  I: Integer;
begin
  for I := 0 to GetArrayLength(SsField_Fields[Id].Choices) - 1 do
    if I >= List.Items.Count then
      List.Items.Add(SsControl_Text(Id, I))
    else if List.Items[I] <> SsControl_Text(Id, I) then
      List.Items[I] := SsControl_Text(Id, I);
end;

procedure SsField_Refresh(PageID: Integer);
var
  Id: Integer;
  Field: SsField_TField;
begin
  SsField_Writing := True;
  try
    for Id := 1 to GetArrayLength(SsField_Fields) - 1 do
      if SsField_Fields[Id].PageID = PageID then begin
        Field := SsField_Fields[Id];
        if Field.Inputs[0] is TNewComboBox then
          SsField_ListChoices(Id, TNewComboBox(Field.Inputs[0]));
        if SsField_Read(Field) <> SsVar_Get(Field.Name) then
          SsField_Write(Id, SsVar_Get(Field.Name));
        // A box cannot show an answer that is neither yes nor no, so what people see counts.
        if (Field.Inputs[0] is TNewCheckBox) and not WizardSilent and
            (SsField_Read(Field) <> SsVar_Get(Field.Name)) then
          SsVar_Set(Field.Name, '0');
      end;
  finally
    SsField_Writing := False;
  end;
end;

procedure SsField_Changed(Sender: TObject);
var
  Field: SsField_TField;
begin
  if SsField_Writing or not WizardForm.Visible then
    Exit;
  Field := SsField_Fields[SsControl_IdOf(Sender)];
  SsVar_Set(Field.Name, SsField_Read(Field));
  SsPage_Changed;
end;

procedure SsField_AddInput(Input: TWinControl);
var
  Count: Integer;
begin
  Input.Parent := SsControl_NewParent;
  Count := GetArrayLength(SsField_Fields[SsControl_NewId].Inputs);
  SetArrayLength(SsField_Fields[SsControl_NewId].Inputs, Count + 1);
  SsField_Fields[SsControl_NewId].Inputs[Count] := Input;
end;

function SsField_Edit: TNewEdit;
begin
  Result := TNewEdit.Create(WizardForm);
  Result.AutoSize := False;
  Result.OnChange := @SsField_Changed;
  SsField_AddInput(Result);
end;

function SsField_Password: TPasswordEdit;
begin
  Result := TPasswordEdit.Create(WizardForm);
  Result.AutoSize := False;
  Result.OnChange := @SsField_Changed;
  SsField_AddInput(Result);
end;

function SsField_Memo: TNewMemo;
begin
  Result := TNewMemo.Create(WizardForm);
  Result.ScrollBars := ssVertical;
  Result.OnChange := @SsField_Changed;
  SsField_AddInput(Result);
end;

function SsField_CheckBox: TNewCheckBox;
begin
  Result := TNewCheckBox.Create(WizardForm);
  Result.OnClick := @SsField_Changed;
  SsField_AddInput(Result);
end;

function SsField_DropDown(Choices: TArrayOfString): TNewComboBox;
begin
  SsField_Fields[SsControl_NewId].Choices := Choices;
  Result := TNewComboBox.Create(WizardForm);
  Result.Style := csDropDownList;
  Result.OnChange := @SsField_Changed;
  SsField_AddInput(Result);
end;

// Radio buttons exclude each other within one parent, so each group has its own.
function SsField_Group(Choices: TArrayOfString): TPanel;
begin
  SsField_Fields[SsControl_NewId].Choices := Choices;
  Result := TPanel.Create(WizardForm);
  Result.BevelOuter := bvNone;
  Result.Color := TNewNotebookPage(SsControl_NewParent).Color;
  Result.Parent := SsControl_NewParent;
  SsControl_NewParent := Result;
end;

function SsField_Radio: TNewRadioButton;
begin
  Result := TNewRadioButton.Create(WizardForm);
  Result.OnClick := @SsField_Changed;
  SsField_AddInput(Result);
end;
