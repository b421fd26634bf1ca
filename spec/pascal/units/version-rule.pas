// Decides by the installed version whether Setup goes on.
//: SsVersionRuleOlder = An older version of %1 is installed: %2. This is version %3.
//: SsVersionRuleSame = Version %2 of %1 is installed already.
//: SsVersionRuleNewer = A newer version of %1 is installed: %2. This is version %3.
//: SsVersionRuleUnknown = %1 is installed, but Setup cannot tell which version. This is version %3.
//: SsVersionRuleAsk = %1%n%nDo you want to install anyway?
//: SsVersionRuleRefused = %1%n%nUninstall it first if you want to install this one.
//: SsVersionRuleAbsent = This is an update for %1, which is not installed.
//: SsVersionRuleOutside = This update is not for version %2 of %1, which is installed. It needs: %3.
//: SsVersionRuleBetween = version %1 to %2
//: SsVersionRuleUpTo = version %2 or earlier

// Outcome is 'install', 'ask' or 'refuse'.
procedure SsVersionRule_Decide(Name, Outcome: String; SilentlyInstalls: Boolean);
var
  Finding: String;
begin
  Finding := SsRecipe_Text(Name, [SsUpgrade_Name, SsInstalled_Version, SsUpgrade_NewVersion]);
  Log(Finding);
  if (Outcome = 'ask') and not WizardSilent then begin
    if MsgBox(SsRecipe_Text('SsVersionRuleAsk', [Finding]), mbConfirmation, MB_YESNO or MB_DEFBUTTON2) <> IDYES then
      SsRecipe_HasFailed := True;
  end else if (Outcome = 'refuse') or ((Outcome = 'ask') and not SilentlyInstalls) then
    SsRecipe_Fail('SsVersionRuleRefused', [Finding]);
end;

procedure SsVersionRule_Check(Older, Same, Newer, Unknown: String; SilentlyInstalls: Boolean);
begin
  if not SsInstalled_Exists or SsRecipe_HasFailed then Exit;
  if SsVersion_Is(SsInstalled_Version, '<', SsUpgrade_NewVersion) then
    SsVersionRule_Decide('SsVersionRuleOlder', Older, SilentlyInstalls)
  else if SsVersion_Is(SsInstalled_Version, '>', SsUpgrade_NewVersion) then
    SsVersionRule_Decide('SsVersionRuleNewer', Newer, SilentlyInstalls)
  else if SsVersion_IsValid(SsInstalled_Version) and SsVersion_IsValid(SsUpgrade_NewVersion) then
    SsVersionRule_Decide('SsVersionRuleSame', Same, SilentlyInstalls)
  else
    SsVersionRule_Decide('SsVersionRuleUnknown', Unknown, SilentlyInstalls);
end;

// Both ends count, and First may be empty. A patch may also run again over its own result.
procedure SsVersionRule_RequireRange(First, Last: String);
var
  Installed, Range: String;
begin
  if not RegKeyExists(HKA, SsInstalled_Key) then SsRecipe_Fail('SsVersionRuleAbsent', [SsUpgrade_Name]);
  Installed := SsInstalled_Version;
  if SsVersion_Is(Installed, '=', SsUpgrade_NewVersion) or (((First = '') or SsVersion_Is(Installed, '>=', First)) and
    SsVersion_Is(Installed, '<=', Last)) then begin
    Log('Patching version ' + Installed + '.');
    Exit;
  end;
  Range := 'SsVersionRuleBetween';
  if First = '' then Range := 'SsVersionRuleUpTo';
  SsRecipe_Fail('SsVersionRuleOutside', [SsUpgrade_Name, Installed, SsRecipe_Text(Range, [First, Last])]);
end;
