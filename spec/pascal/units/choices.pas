// A file that lists what was ticked. Its one place is its whole text.

function SsChoices_Read(Text, Place: String): String;
begin
  if Text = '' then Result := '' else Result := '=' + Text;
end;

function SsChoices_Write(var Text: String; Place, State: String; Levels: Integer): Integer;
begin
  Text := SsScan_Rest(State, 2);
  Result := 0;
end;

// List is as the engine gives it: parted by commas, and quoted where need be.
function SsChoices_Lines(List: String): String;
var
  Items: TStringList;
begin
  Items := TStringList.Create;
  try
    Items.CommaText := List;
    Result := Items.Text;
  finally
    Items.Free;
  end;
  // A file must be there even if nothing was ticked.
  if Result = '' then Result := #13#10;
end;

procedure SsChoices_Use;
begin
  SsEdit_Format := 'choices';
  SsEdit_Check := nil;
  SsEdit_Read := @SsChoices_Read;
  SsEdit_Write := @SsChoices_Write;
end;
