function SsIniSource_Value(Path, Section, Key: String): String;
var
  Form: SsTextFile_Form;
  Place, State: String;
begin
  Result := '';
  try
    Place := '[' + Section + '] ' + Key;
    State := SsIniText_Read(SsTextFile_Load(Path, Form), Place);
    if State = '' then SsRecipe_Fail('SsTextFileNoNode', [Path, Place]);
    Result := SsIniText_Unquoted(SsScan_Rest(State, 2));
  except
    SsFound_NoteFailure;
  end;
end;

// From a file that Setup carries. The uninstaller carries none.
function SsIniSource_Bundled(Name, Section, Key: String): String;
begin
  Result := '';
  if IsUninstaller then Exit;
  if not FileExists(ExpandConstant('{tmp}\') + Name) then ExtractTemporaryFile(Name);
  Result := SsIniSource_Value(ExpandConstant('{tmp}\') + Name, Section, Key);
end;
