// The install folder as far as it is known. The engine's own constant raises until the folder page is past.
function SsAppFolder_Get: String;
var
  Folder: String;
begin
  try
    if IsUninstaller then Folder := ExpandConstant('{app}') else Folder := WizardDirValue;
  except
    // There is no wizard yet.
    Folder := '';
  end;
  if Folder = '' then Folder := SsSwitch_Value('DIR');
  if Folder = '' then Folder := SsRegistry_Value(HKA, 0, SsInstalled_Key, 'Inno Setup: App Path');
  if Folder = '' then Folder := SsDirective_Expand('{#StringChange(SetupSetting("DefaultDirName"), "'", "''")}');
  Result := RemoveBackslashUnlessRoot(Folder);
end;
