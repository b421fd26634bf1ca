function SsAppFolder_Default: String; forward;

// The install folder as far as it is known. The engine's own constant raises until the folder page is past.
function SsAppFolder_Get: String;
begin
  if IsUninstaller then begin
    Result := ExpandConstant('{app}');
    Exit;
  end;
  try
    Result := WizardDirValue;
  except
    // There is no wizard yet.
    Result := '';
  end;
  if Result = '' then Result := SsSwitch_Value('DIR');
  if Result = '' then Result := SsInstalled_Folder;
  if Result = '' then Result := SsAppFolder_Default;
end;
