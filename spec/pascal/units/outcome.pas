// Replaces the last page's text, and moves the list of things to run down or up to match.
procedure SsOutcome_Show(Text: String);
var
  Growth: Integer;
begin
  // The question about restarting matters more.
  if WizardForm.YesRadio.Visible then
    Exit;
  WizardForm.FinishedLabel.Caption := Text + #13#10;
  Growth := WizardForm.FinishedLabel.AdjustHeight;
  WizardForm.RunList.Top := WizardForm.RunList.Top + Growth;
  WizardForm.RunList.Height := WizardForm.RunList.Height - Growth;
end;
