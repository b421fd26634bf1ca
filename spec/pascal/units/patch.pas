// A patch holds only a part of the product, so what it does not note again in the journal is still wanted.

var
  SsPatch_IsOn: Boolean;

procedure SsPatch_Begin(First, Last: String);
begin
  SsVersionRule_RequireRange(First, Last);
  SsEarlierChoices_KeepFolder;
  SsPatch_IsOn := True;
end;

procedure SsPatch_KeepJournal;
var
  Index: Integer;
begin
  if not SsPatch_IsOn then Exit;
  SsUndo_Read;
  for Index := 0 to GetArrayLength(SsUndo_Entries) - 1 do
    SsUndo_Entries[Index].IsCurrent := True;
end;
