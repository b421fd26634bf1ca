// The install that this one replaces: the one in Setup's own scope, in either registry view.

function SsUpgrade_Is: Boolean;
begin
  Result := SsInstalled_Exists and ((SsInstalled_Root = HKA) or (IsAdminInstallMode and (SsInstalled_Root <> HKCU)));
end;

function SsUpgrade_Value(Name: String): String;
begin
  if SsUpgrade_Is then Result := SsRegistry_Value(SsInstalled_Root, 0, SsInstalled_Key, Name) else Result := '';
end;

// Still known once that install is removed.
function SsUpgrade_Folder: String;
begin
  if SsUpgrade_Is then Result := SsInstalled_Folder else Result := '';
end;

function SsUpgrade_Name: String;
begin
  Result := SsDirective_Expand('{#StringChange(SetupSetting("AppName"), "'", "''")}');
end;

function SsUpgrade_NewVersion: String;
begin
  Result := SsDirective_Expand('{#StringChange(SetupSetting("AppVersion"), "'", "''")}');
end;
