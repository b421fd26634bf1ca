// The list of steps down the side.

var
  SsStepList_Panel: TPanel;
  SsStepList_Mark: TPanel;
  SsStepList_Rows: array of TNewStaticText;
  SsStepList_Margin, SsStepList_Top, SsStepList_RowHeight: Integer;

function SsStepList_AddPanel(Parent: TWinControl; Color: TColor): TPanel;
begin
  Result := TPanel.Create(WizardForm);
  Result.BevelOuter := bvNone;
  Result.ParentBackground := False;
  Result.Color := Color;
  Result.Parent := Parent;
end;

// Widens the window, so that the pages keep their size.
procedure SsStepList_Open(Width, Margin, Top, RowHeight: Integer);
var
  Pages: TNewNotebook;
  PagesWidth: Integer;
begin
  if SsStepList_Panel <> nil then
    Exit;
  SsStepList_Margin := ScaleX(Margin);
  SsStepList_Top := ScaleY(Top);
  SsStepList_RowHeight := ScaleY(RowHeight);
  Width := ScaleX(Width);
  Pages := WizardForm.OuterNotebook;
  PagesWidth := Pages.Width;
  Pages.Anchors := [akLeft, akTop, akBottom];
  WizardForm.ClientWidth := WizardForm.ClientWidth + Width;
  WizardForm.Left := WizardForm.Left - Width div 2;
  SsStepList_Panel := SsStepList_AddPanel(WizardForm, clBtnFace);
  SsStepList_Mark := SsStepList_AddPanel(SsStepList_Panel, clHighlight);
  if WizardForm.ControlsFlipped then
    SsStepList_Panel.SetBounds(PagesWidth, 0, Width, Pages.Height)
  else begin
    SsStepList_Panel.SetBounds(0, 0, Width, Pages.Height);
    Pages.SetBounds(Width, 0, PagesWidth, Pages.Height);
  end;
end;

function SsStepList_Row(Index: Integer): TNewStaticText;
begin
  if Index = GetArrayLength(SsStepList_Rows) then begin
    SetArrayLength(SsStepList_Rows, Index + 1);
    Result := TNewStaticText.Create(WizardForm);
    Result.AutoSize := False;
    Result.WordWrap := True;
    Result.ShowAccelChar := False;
    Result.Parent := SsStepList_Panel;
    SsStepList_Rows[Index] := Result;
  end;
  Result := SsStepList_Rows[Index];
end;

function SsStepList_Name(PageID: Integer): String; forward;

procedure SsStepList_Refresh(Pages: array of Integer);
var
  I, Count, Current, Height, MarkLeft: Integer;
  Row: TNewStaticText;
begin
  // Preparing is part of installing.
  Current := WizardForm.CurPageID;
  if Current = wpPreparing then
    Current := wpInstalling;
  Count := 0;
  for I := 0 to GetArrayLength(Pages) - 1 do
    if (Pages[I] = Current) or SsPage_IsShown(Pages[I]) then begin
      Row := SsStepList_Row(Count);
      Row.Tag := Pages[I];
      Row.Caption := SsStepList_Name(Pages[I]) + SsPage_Title(Pages[I]);
      Count := Count + 1;
    end;
  Height := (SsStepList_Panel.Height - SsStepList_Top) div Count;
  if Height > SsStepList_RowHeight then
    Height := SsStepList_RowHeight;
  MarkLeft := 0;
  if WizardForm.ControlsFlipped then
    MarkLeft := SsStepList_Panel.Width - ScaleX(4);
  for I := 0 to GetArrayLength(SsStepList_Rows) - 1 do begin
    Row := SsStepList_Rows[I];
    Row.Visible := I < Count;
    Row.SetBounds(SsStepList_Margin, SsStepList_Top + I * Height, SsStepList_Panel.Width - 2 * SsStepList_Margin, Height);
    if Row.Visible and (Row.Tag = Current) then begin
      Row.Font.Style := [fsBold];
      SsStepList_Mark.SetBounds(MarkLeft, Row.Top - ScaleY(2), ScaleX(4), ScaleY(17));
    end else
      Row.Font.Style := [];
  end;
end;
