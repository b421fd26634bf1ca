function SsJsonSource_Value(Path, Place: String): String;
var
  Form: SsTextFile_Form;
  Text: String;
begin
  Result := '';
  try
    Text := SsTextFile_Load(Path, Form);
    SsJson_Check(Path, Text);
    Text := SsJson_Read(Text, Place);
    if Text = '' then SsRecipe_Fail('SsTextFileNoNode', [Path, Place]);
    Result := SsJson_Text(SsScan_Rest(Text, 2));
  except
    SsFound_NoteFailure;
  end;
end;
