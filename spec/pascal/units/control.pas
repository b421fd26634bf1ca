// The controls on pages. Each has a number, in reading order, and is made of one or more parts.

type
  SsControl_TPart = record
    Id, PageID: Integer;
    Control: TControl;
    X, Y, Width, Height: Integer;
    // Which of the control's texts the part shows, or -1.
    Row: Integer;
  end;

var
  SsControl_Parts: array of SsControl_TPart;
  SsControl_Count, SsControl_NewId, SsControl_NewPageID, SsControl_NewRow: Integer;
  SsControl_NewParent: TWinControl;

function SsControl_IsHidden(Id: Integer): Boolean; forward;
function SsControl_IsDisabled(Id: Integer): Boolean; forward;
function SsControl_Text(Id, Row: Integer): String; forward;

// The parts that are added from now on belong to this control.
procedure SsControl_Begin(Id, PageID: Integer);
begin
  SsControl_NewId := Id;
  SsControl_NewPageID := PageID;
  SsControl_NewRow := 0;
  if Id > SsControl_Count then
    SsControl_Count := Id;
  if PageID = wpWelcome then
    SsControl_NewParent := WizardForm.WelcomePage
  else if PageID = wpFinished then
    SsControl_NewParent := WizardForm.FinishedPage
  else
    SsControl_NewParent := PageFromID(PageID).Surface;
end;

procedure SsControl_Add(Control: TControl; X, Y, Width, Height: Integer);
var
  Part: SsControl_TPart;
begin
  Part.Id := SsControl_NewId;
  Part.PageID := SsControl_NewPageID;
  Part.Control := Control;
  Part.X := X;
  Part.Y := Y;
  Part.Width := Width;
  Part.Height := Height;
  Part.Row := -1;
  SetArrayLength(SsControl_Parts, GetArrayLength(SsControl_Parts) + 1);
  SsControl_Parts[GetArrayLength(SsControl_Parts) - 1] := Part;
end;

procedure SsControl_AddWithText(Control: TControl; X, Y, Width, Height: Integer);
begin
  SsControl_Add(Control, X, Y, Width, Height);
  SsControl_Parts[GetArrayLength(SsControl_Parts) - 1].Row := SsControl_NewRow;
  SsControl_NewRow := SsControl_NewRow + 1;
end;

function SsControl_IdOf(Control: TObject): Integer;
var
  I: Integer;
begin
  Result := 0;
  for I := 0 to GetArrayLength(SsControl_Parts) - 1 do
    if SsControl_Parts[I].Control = Control then
      Result := SsControl_Parts[I].Id;
end;

function SsControl_Label: TNewStaticText;
begin
  Result := TNewStaticText.Create(WizardForm);
  Result.AutoSize := False;
  Result.WordWrap := True;
  Result.ShowAccelChar := False;
  Result.Parent := SsControl_NewParent;
end;

function SsControl_Separator: TBevel;
begin
  Result := TBevel.Create(WizardForm);
  Result.Shape := bsTopLine;
  Result.Parent := SsControl_NewParent;
end;

function SsControl_RichText: TRichEditViewer;
begin
  Result := TRichEditViewer.Create(WizardForm);
  Result.ReadOnly := True;
  Result.ScrollBars := ssVertical;
  Result.WantReturns := False;
  Result.BevelKind := bkFlat;
  Result.BorderStyle := bsNone;
  Result.UseRichEdit := True;
  Result.Parent := SsControl_NewParent;
end;

function SsControl_WithWindowsLines(Text: String): String;
begin
  StringChangeEx(Text, #13#10, #10, True);
  StringChangeEx(Text, #10, #13#10, True);
  Result := Text;
end;

procedure SsControl_SetText(Control: TControl; Text: String);
begin
  // Hint is not shown. It keeps the text, as writing that again would scroll a long one back to its top.
  if Control.Hint = Text then
    Exit;
  Control.Hint := Text;
  if Control is TNewStaticText then
    TNewStaticText(Control).Caption := Text
  else if Control is TRichEditViewer then
    TRichEditViewer(Control).Text := SsControl_WithWindowsLines(Text)
  else begin
    StringChangeEx(Text, '&', '&&', True);
    if Control is TNewCheckBox then
      TNewCheckBox(Control).Caption := Text
    else
      TNewRadioButton(Control).Caption := Text;
  end;
end;

procedure SsControl_Place(Part: SsControl_TPart);
var
  Left: Integer;
begin
  Left := ScaleX(Part.X);
  // A radio button lies at the left of its group, whichever way the language runs.
  if WizardForm.ControlsFlipped and not (Part.Control is TNewRadioButton) then
    if (Part.PageID = wpWelcome) or (Part.PageID = wpFinished) then
      Left := WizardForm.OuterNotebook.Width - Left - ScaleX(Part.Width)
    else
      Left := WizardForm.InnerNotebook.Width - Left - ScaleX(Part.Width);
  Part.Control.SetBounds(Left, ScaleY(Part.Y), ScaleX(Part.Width), ScaleY(Part.Height));
  // Too high a number means last.
  if Part.Control is TWinControl then
    TWinControl(Part.Control).TabOrder := 32000;
end;

procedure SsControl_Refresh(PageID: Integer);
var
  I: Integer;
  Part: SsControl_TPart;
begin
  for I := 0 to GetArrayLength(SsControl_Parts) - 1 do
    if SsControl_Parts[I].PageID = PageID then begin
      Part := SsControl_Parts[I];
      Part.Control.Visible := not SsControl_IsHidden(Part.Id);
      Part.Control.Enabled := not SsControl_IsDisabled(Part.Id);
      if Part.Row >= 0 then
        SsControl_SetText(Part.Control, SsControl_Text(Part.Id, Part.Row));
    end;
end;

// Gives the focus to the first part of a control that takes it.
function SsControl_Focus(Id: Integer): Boolean;
var
  I: Integer;
  Control: TWinControl;
begin
  Result := False;
  for I := 0 to GetArrayLength(SsControl_Parts) - 1 do
    if (SsControl_Parts[I].Id = Id) and (SsControl_Parts[I].Control is TWinControl) then begin
      Control := TWinControl(SsControl_Parts[I].Control);
      Result := Control.TabStop and Control.CanFocus and (SsControl_Parts[I].PageID = WizardForm.CurPageID);
      if Result then begin
        WizardForm.ActiveControl := Control;
        Exit;
      end;
    end;
end;

procedure SsControl_Enter(PageID: Integer);
var
  Id, I: Integer;
begin
  // Setup stretches all that lies beside its tall pictures whenever the window is shown, unless their anchors differ.
  WizardForm.WizardBitmapImage.Anchors := [akLeft, akTop, akRight, akBottom];
  WizardForm.WizardBitmapImage2.Anchors := [akLeft, akTop, akRight, akBottom];
  for Id := 1 to SsControl_Count do
    for I := 0 to GetArrayLength(SsControl_Parts) - 1 do
      if (SsControl_Parts[I].Id = Id) and (SsControl_Parts[I].PageID = PageID) then
        SsControl_Place(SsControl_Parts[I]);
  SsPage_Refresh(PageID);
  // Setup chose the focus before the rules had hidden or disabled anything.
  if (PageID > wpFinished) or (WizardForm.ActiveControl = nil) then begin
    for Id := 1 to SsControl_Count do
      if SsControl_Focus(Id) then
        Exit;
    if WizardForm.NextButton.CanFocus then
      WizardForm.ActiveControl := WizardForm.NextButton;
  end;
end;
