// Works Setup's lists as the switch /STEPS= says, and logs them after each step.

function ClickerRows(List: TNewCheckListBox): String;
var
  I: Integer;
begin
  Result := '';
  for I := 0 to List.Items.Count - 1 do
    if List.ItemObject[I] <> nil then begin
      case List.State[I] of
        cbChecked: Result := Result + ' x';
        cbGrayed: Result := Result + ' ~';
        cbUnchecked: Result := Result + ' -';
      end;
      if not List.ItemEnabled[I] then
        Result := Result + '!';
    end;
end;

// Presses the space bar on a row, not counting headings.
procedure ClickerPress(List: TNewCheckListBox; Place: Integer);
var
  I: Integer;
begin
  for I := 0 to List.Items.Count - 1 do
    if List.ItemObject[I] <> nil then begin
      if (Place = 0) and List.ItemEnabled[I] then begin
        List.ItemIndex := I;
        SendMessage(List.Handle, $100, 32, 0);
        SendMessage(List.Handle, $101, 32, 0);
      end;
      Place := Place - 1;
    end;
end;

procedure ClickerLog(PageID: Integer);
begin
  if PageID = wpSelectTasks then
    Log('Rows:' + ClickerRows(WizardForm.TasksList))
  else
    Log('Rows: ' + WizardSetupType(False) + ClickerRows(WizardForm.ComponentsList));
end;

<event('NextButtonClick')>
function ClickerNext(PageID: Integer): Boolean;
var
  Steps: TArrayOfString;
  I, Number: Integer;
begin
  Result := True;
  if (PageID <> wpSelectComponents) and (PageID <> wpSelectTasks) then
    Exit;
  ClickerLog(PageID);
  Steps := StringSplit(ExpandConstant('{param:STEPS}'), [','], stExcludeEmpty);
  for I := 0 to GetArrayLength(Steps) - 1 do
    if (Steps[I][1] = 't') = (PageID = wpSelectTasks) then begin
      Number := StrToInt(Copy(Steps[I], 2, 9));
      case Steps[I][1] of
        'c': ClickerPress(WizardForm.ComponentsList, Number);
        't': ClickerPress(WizardForm.TasksList, Number);
        'y': begin
          WizardForm.TypesCombo.ItemIndex := Number;
          WizardForm.TypesCombo.OnChange(WizardForm.TypesCombo);
        end;
      end;
      ClickerLog(PageID);
    end;
end;
