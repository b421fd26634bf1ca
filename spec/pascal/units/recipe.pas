// What recipes share: messages and failures.

var
  SsRecipe_HasFailed: Boolean;

function SsRecipe_Text(Name: String; Values: TArrayOfString): String;
begin
  // FmtMessage takes only a list that is written out.
  SetArrayLength(Values, 5);
  Result := FmtMessage(CustomMessage(Name), [Values[0], Values[1], Values[2], Values[3], Values[4]]);
end;

// Ends the recipe. Its phase decides what happens next.
procedure SsRecipe_Fail(Name: String; Values: TArrayOfString);
begin
  RaiseException(SsRecipe_Text(Name, Values));
end;

// Whether nobody is there to answer a question.
function SsRecipe_IsSilent: Boolean;
begin
  if IsUninstaller then Result := UninstallSilent else Result := WizardSilent;
end;

// Call it from an except block.
procedure SsRecipe_Report;
var
  Reason: String;
begin
  Reason := GetExceptionMessage;
  SsRecipe_HasFailed := True;
  Log('Failed: ' + Reason);
  if not SsRecipe_IsSilent then SuppressibleMsgBox(Reason, mbCriticalError, MB_OK, IDOK);
end;

// Logs what is happening, and shows it once there is a window for that.
procedure SsRecipe_Status(Text: String);
begin
  Log(Text);
  if IsUninstaller then Exit;
  if WizardForm.CurPageID = wpPreparing then begin
    WizardForm.PreparingLabel.Caption := Text;
    WizardForm.PreparingLabel.Visible := True;
  end else
    WizardForm.StatusLabel.Caption := Text;
  WizardForm.Update;
end;
