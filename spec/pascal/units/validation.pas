// Refuses values: with a message on their page, and in a silent run with a line in the log and exit code 1.

// Why the value is refused, or nothing.
function SsValidation_Fault(Id: Integer; Value: String): String; forward;
// A silent run cannot stop any more at such a field.
function SsValidation_IsAfterInstall(Id: Integer): Boolean; forward;

function SsValidation_IsChoice(Id: Integer; Value: String): Boolean;
begin
  Result := SsField_ChoiceOf(Id, Value) >= 0;
end;

function SsValidation_Passes(Id: Integer): Boolean;
var
  Fault: String;
begin
  Fault := '';
  if not SsControl_IsHidden(Id) and not SsControl_IsDisabled(Id) then
    Fault := SsValidation_Fault(Id, SsVar_Get(SsField_Fields[Id].Name));
  Result := Fault = '';
  if Result then
    Exit;
  Log('The value of ' + SsField_Fields[Id].Name + ' is refused: ' + Fault);
  if not WizardSilent then begin
    SuppressibleMsgBox(Fault, mbError, MB_OK, IDOK);
    if not SsControl_Focus(Id) then
      WizardForm.ActiveControl := SsField_Fields[Id].Inputs[0];
  end;
end;

// A silent run never skips the Ready page. It checks every field there, so that the log names all faults at once.
<event('NextButtonClick')>
function SsValidation_NextButtonClick(CurPageID: Integer): Boolean;
var
  Id, PageID: Integer;
begin
  Result := True;
  for Id := 1 to GetArrayLength(SsField_Fields) - 1 do begin
    PageID := SsField_Fields[Id].PageID;
    if not WizardSilent then begin
      // Before the window opens, Setup clicks its way past the pages that it skips.
      if Result and WizardForm.Visible and (PageID = CurPageID) then
        Result := SsValidation_Passes(Id);
    end else if (CurPageID = wpReady) and (PageID <> 0) and not SsValidation_IsAfterInstall(Id) then
      if SsPage_IsShown(PageID) and not SsValidation_Passes(Id) then
        Result := False;
  end;
end;
