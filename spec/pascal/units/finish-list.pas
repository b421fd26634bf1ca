// Locks and hides check boxes of the last page. The engine still starts their steps, so these run as the
// original user, in their order, and not before a restart.

var
  SsFinishList_Steps: array of TObject;
  SsFinishList_Hidden: array of Boolean;

function SsFinishList_IsLocked(Caption: String): Boolean; forward;
function SsFinishList_IsHidden(Caption: String): Boolean; forward;

<event('CurPageChanged')>
procedure SsFinishList_Show(PageID: Integer);
var
  List: TNewCheckListBox;
  I: Integer;
begin
  if (PageID <> wpFinished) or (GetArrayLength(SsFinishList_Steps) > 0) then
    Exit;
  List := WizardForm.RunList;
  SetArrayLength(SsFinishList_Steps, List.Items.Count);
  SetArrayLength(SsFinishList_Hidden, List.Items.Count);
  for I := List.Items.Count - 1 downto 0 do begin
    SsFinishList_Steps[I] := List.ItemObject[I];
    SsFinishList_Hidden[I] := SsFinishList_IsHidden(List.ItemCaption[I]);
    if SsFinishList_Hidden[I] then
      List.Items.Delete(I)
    else if SsFinishList_IsLocked(List.ItemCaption[I]) then
      List.ItemEnabled[I] := False;
  end;
  List.Visible := List.Items.Count > 0;
end;

// The engine runs what is ticked in the list, so the hidden steps return to it as the page closes.
<event('NextButtonClick')>
function SsFinishList_Restore(PageID: Integer): Boolean;
var
  List: TNewCheckListBox;
  I, Shown: Integer;
begin
  Result := True;
  List := WizardForm.RunList;
  if (PageID <> wpFinished) or (List.Items.Count >= GetArrayLength(SsFinishList_Steps)) then
    Exit;
  List.Visible := False;
  Shown := List.Items.Count;
  while List.Items.Count < GetArrayLength(SsFinishList_Steps) do
    List.AddCheckBox('', '', 0, True, True, False, False, nil);
  for I := List.Items.Count - 1 downto 0 do begin
    if not SsFinishList_Hidden[I] then
      Shown := Shown - 1;
    List.Checked[I] := SsFinishList_Hidden[I] or List.Checked[Shown];
    List.ItemObject[I] := SsFinishList_Steps[I];
  end;
end;
