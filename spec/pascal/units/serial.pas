// A serial number in several boxes. Each box has its length as its Tag.

function SsSerial_BoxOf(Id, Index: Integer): TNewEdit;
begin
  Result := TNewEdit(SsField_Fields[Id].Inputs[Index]);
end;

function SsSerial_IndexOf(Id: Integer; Box: TObject): Integer;
begin
  Result := 0;
  while SsSerial_BoxOf(Id, Result) <> Box do
    Result := Result + 1;
end;

// Spreads text over the boxes from Index on, and gives the last one that it filled.
function SsSerial_Spread(Id, Index: Integer; Text: String): Integer;
var
  Box: TNewEdit;
begin
  Result := Index - 1;
  repeat
    Result := Result + 1;
    Box := SsSerial_BoxOf(Id, Result);
    if Result = GetArrayLength(SsField_Fields[Id].Inputs) - 1 then begin
      // What is too much stays in view, for validation to refuse.
      Box.Text := Text;
      Text := '';
    end else begin
      Box.Text := Copy(Text, 1, Box.Tag);
      Delete(Text, 1, Box.Tag);
    end;
  until Text = '';
  Box.SelStart := Length(Box.Text);
end;

procedure SsSerial_Changed(Sender: TObject);
var
  Id, Index, Count: Integer;
  Box: TNewEdit;
  Text: String;
begin
  if SsField_Writing or not WizardForm.Visible then
    Exit;
  Id := SsControl_IdOf(Sender);
  Box := TNewEdit(Sender);
  Index := SsSerial_IndexOf(Id, Box);
  Count := GetArrayLength(SsField_Fields[Id].Inputs);
  Text := Box.Text;
  StringChangeEx(Text, '-', '', True);
  StringChangeEx(Text, ' ', '', True);
  if (Text <> Box.Text) or (Length(Text) > Box.Tag) then begin
    // A whole number fills all boxes, wherever it is pasted.
    if Length(Text) >= Count * Box.Tag then
      Index := 0;
    SsField_Writing := True;
    Index := SsSerial_Spread(Id, Index, Text);
    SsField_Writing := False;
    Box := SsSerial_BoxOf(Id, Index);
  end;
  if (Box.SelStart >= Box.Tag) and (Index < Count - 1) then
    Box := SsSerial_BoxOf(Id, Index + 1);
  WizardForm.ActiveControl := Box;
  SsField_Changed(Sender);
end;

procedure SsSerial_KeyPress(Sender: TObject; var Key: Char);
var
  Id, Index: Integer;
  Box: TNewEdit;
begin
  Id := SsControl_IdOf(Sender);
  Index := SsSerial_IndexOf(Id, Sender);
  Box := TNewEdit(Sender);
  if (Key = #8) and (Box.Text = '') and (Index > 0) then begin
    Box := SsSerial_BoxOf(Id, Index - 1);
    WizardForm.ActiveControl := Box;
    Box.SelStart := Length(Box.Text);
    Key := #0;
  end else if (Key = '-') or (Key = ' ') or ((Key > ' ') and (Length(Box.Text) - Box.SelLength >= Box.Tag)) then
    Key := #0;
end;

function SsSerial_Box(Length: Integer): TNewEdit;
begin
  Result := SsField_Edit;
  Result.Tag := Length;
  Result.OnChange := @SsSerial_Changed;
  Result.OnKeyPress := @SsSerial_KeyPress;
end;

function SsSerial_Dash: TNewStaticText;
begin
  Result := SsControl_Label;
  Result.Caption := '-';
end;
