// The folder in the wizard's box, or before there is a wizard, the one that it will propose.
function SsOperand_InstallFolder: String;
var
  Folder: String;
begin
  try
    Folder := WizardDirValue;
  except
    Folder := SsSwitch_Value('DIR');
    if (Folder = '') and not RegQueryStringValue(HKA, SsInstalled_Key, 'Inno Setup: App Path', Folder) then
      Folder := SsDirective_Expand('{#StringChange(SetupSetting("DefaultDirName"), "'", "''")}');
  end;
  Result := RemoveBackslashUnlessRoot(Folder);
end;

// A constant in a condition. One that this PC lacks, such as a 64-bit folder, stays as it is and so matches nothing.
function SsOperand_Expand(Constant: String): String;
begin
  try
    Result := ExpandConstant(Constant);
  except
    Result := Constant;
  end;
end;
