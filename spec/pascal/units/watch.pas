// Notices changes to Setup's own boxes and lists, whose events stay free for Setup and for the author.

var
  SsWatch_Seen: String;

procedure SsWatch_Tick(Window, Message, Id, Time: Longword);
var
  Answers: String;
begin
  if not WizardForm.Visible then
    Exit;
  case WizardForm.CurPageID of
    wpSelectDir: Answers := WizardDirValue;
    wpSelectComponents: Answers := WizardSetupType(False) + ',' + WizardSelectedComponents(False);
    wpSelectProgramGroup: Answers := WizardGroupValue;
    wpSelectTasks: Answers := WizardSelectedTasks(False);
  else
    Exit;
  end;
  if Answers = SsWatch_Seen then
    Exit;
  SsWatch_Seen := Answers;
  try
    SsPage_Changed;
  except
    Log(GetExceptionMessage);
  end;
end;

procedure SsWatch_Start;
begin
  SsTimer_Start(CreateCallback(@SsWatch_Tick));
end;
