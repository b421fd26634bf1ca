// Show a message or ask a question
// Never holds up a silent install or uninstall, as a plain MsgBox does.

function IsUnattended: Boolean;
begin
  if IsUninstaller then Result := UninstallSilent else Result := WizardSilent;
end;

procedure Tell(Words: String);
begin
  if IsUnattended then Log(Words) else MsgBox(Words, mbInformation, MB_OK);
end;

function AskYesNo(Question: String; IfUnattended: Boolean): Boolean;
begin
  Result := IfUnattended;
  if IsUnattended then Log('Not asked: ' + Question) else Result := MsgBox(Question, mbConfirmation, MB_YESNO) = IDYES;
end;
