// Keeps Setup's list of tasks to the rules. The engine makes that list anew whenever Next leads to its page.

var
  SsTasks_All: SsOptions_List;
  SsTasks_Refused: SsOptions_Marks;
  SsTasks_NextOnClick: TNotifyEvent;
  SsTasks_Final: Boolean;

procedure SsTasks_Declare; forward;
procedure SsTasks_ApplyRules; forward;
function SsTasks_IsWithheld(Name: String): Boolean; forward;

// The engine asks this as it makes the list, so the answers tell which task each row shows.
function SsTasks_Offers(Name: String): Boolean;
begin
  Result := not SsTasks_IsWithheld(Name);
  SsTasks_Refused[SsOptions_Find(SsTasks_All, Name)] := not Result;
end;

function SsTasks_IsSwitched(Name: String): Boolean;
var
  Merged: String;
begin
  Merged := SsOptions_Switch('mergetasks');
  StringChangeEx(Merged, '!', '', True);
  StringChangeEx(Merged, '*', '', True);
  Result := (SsOptions_Switch('tasks') <> '') or (Pos(',' + Name + ',', Merged) > 0);
end;

procedure SsTasks_FindRows;
var
  I, Row, Parent: Integer;
begin
  Row := 0;
  for I := 0 to GetArrayLength(SsTasks_All) - 1 do begin
    Parent := SsTasks_All[I].Parent;
    SsTasks_All[I].Offered := not SsTasks_Refused[I] and ((Parent < 0) or SsTasks_All[Parent].Offered);
    if SsTasks_All[I].Offered then begin
      // Headings have no object.
      while WizardForm.TasksList.ItemObject[Row] = nil do
        Row := Row + 1;
      if SsTasks_All[I].Row < 0 then begin
        SsTasks_All[I].Ticked := WizardForm.TasksList.Checked[Row];
        SsTasks_All[I].Wanted := SsTasks_All[I].Ticked;
        SsTasks_All[I].Decided := SsTasks_IsSwitched(SsTasks_All[I].Name);
      end;
      SsTasks_All[I].Row := Row;
      Row := Row + 1;
    end else
      SsTasks_All[I].Row := -1;
  end;
end;

procedure SsTasks_Update(Clicked: Boolean);
var
  I, Round: Integer;
  Changed: Boolean;
begin
  if SsTasks_Final or (WizardForm.TasksList.Items.Count = 0) then
    Exit;
  SsTasks_FindRows;
  SsOptions_Read(SsTasks_All, WizardForm.TasksList, Clicked);
  // Rules may ask about other tasks, so a change can lead to another.
  for Round := 0 to GetArrayLength(SsTasks_All) do begin
    for I := 0 to GetArrayLength(SsTasks_All) - 1 do
      // A later page can take away the reason why a task was offered.
      if SsTasks_IsWithheld(SsTasks_All[I].Name) then
        SsTasks_All[I].Rule := SsOptions_KeepUnticked
      else
        SsTasks_All[I].Rule := SsOptions_NoRule;
    SsTasks_ApplyRules;
    Changed := SsOptions_Settle(SsTasks_All);
    SsOptions_Write(SsTasks_All, WizardForm.TasksList);
    if not Changed then
      Break;
  end;
end;

procedure SsTasks_Click(Sender: TObject);
begin
  SsTasks_Update(True);
  if SsTasks_NextOnClick <> nil then
    SsTasks_NextOnClick(Sender);
end;

<event('InitializeWizard')>
procedure SsTasks_InitializeWizard;
begin
  SsTasks_Declare;
  SetArrayLength(SsTasks_Refused, GetArrayLength(SsTasks_All));
  SsTasks_NextOnClick := WizardForm.TasksList.OnClickCheck;
  WizardForm.TasksList.OnClickCheck := @SsTasks_Click;
end;

// Other code may skip the page, so the rules apply at each of these events.
<event('ShouldSkipPage')>
function SsTasks_ShouldSkipPage(PageID: Integer): Boolean;
begin
  if PageID = wpSelectTasks then
    SsTasks_Update(False);
  Result := False;
end;

<event('CurPageChanged')>
procedure SsTasks_CurPageChanged(CurPageID: Integer);
begin
  SsTasks_Update(False);
end;

<event('PrepareToInstall')>
function SsTasks_PrepareToInstall(var NeedsRestart: Boolean): String;
begin
  SsTasks_Update(False);
  Result := '';
end;

<event('CurStepChanged')>
procedure SsTasks_CurStepChanged(CurStep: TSetupStep);
begin
  SsTasks_Final := True;
end;
