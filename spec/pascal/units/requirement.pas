var
  SsRequirement_Unmet: String;

procedure SsRequirement_CheckAll; forward;

procedure SsRequirement_Check(IsMet: Boolean; Reason: String);
begin
  if IsMet then Exit;
  Log('Requirement not met: ' + Reason);
  SsRequirement_Unmet := SsRequirement_Unmet + #13#10#13#10 + Reason;
end;

<event('InitializeSetup')>
function SsRequirement_AreMet: Boolean;
begin
  SsRequirement_CheckAll;
  Result := SsRequirement_Unmet = '';
  if not Result and not WizardSilent then
    SuppressibleMsgBox(Trim(SsRequirement_Unmet), mbCriticalError, MB_OK, IDOK);
end;
