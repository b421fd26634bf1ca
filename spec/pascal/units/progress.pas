// Shows a progress page in the middle of Setup's own work. Coming back from one resets the wizard's buttons.

var
  SsProgress_HadBack, SsProgress_HadNext, SsProgress_CouldCancel: Boolean;

procedure SsProgress_Show(Page: TOutputProgressWizardPage; Status: String);
begin
  SsProgress_HadBack := WizardForm.BackButton.Visible;
  SsProgress_HadNext := WizardForm.NextButton.Visible;
  SsProgress_CouldCancel := WizardForm.CancelButton.Enabled;
  Page.SetText(Status, '');
  Page.ProgressBar.Position := 0;
  Page.Show;
end;

// Not for a finally block, where it would swallow a pending exception or Exit.
procedure SsProgress_Hide(Page: TOutputProgressWizardPage);
begin
  Page.Hide;
  WizardForm.BackButton.Visible := SsProgress_HadBack;
  WizardForm.NextButton.Visible := SsProgress_HadNext;
  WizardForm.CancelButton.Enabled := SsProgress_CouldCancel;
end;
