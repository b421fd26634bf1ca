// The folder in the wizard's box, or before there is a wizard, the one that it will propose.
function SsOperand_InstallFolder: String;
var
  Folder: String;
begin
  try
    Folder := WizardDirValue;
  except
    Folder := '';
  end;
  if Folder = '' then Folder := SsSwitch_Value('DIR');
  if Folder = '' then Folder := SsRegistry_Value(HKA, 0, SsInstalled_Key, 'Inno Setup: App Path');
  if Folder = '' then Folder := SsDirective_Expand('{#StringChange(SetupSetting("DefaultDirName"), "'", "''")}');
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
