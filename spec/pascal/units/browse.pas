// The button of a file or folder picker. Its Hint, which is not shown, keeps the filter for files.

function SsBrowse_BoxOf(Button: TObject): TNewEdit;
begin
  Result := TNewEdit(SsField_Fields[SsControl_IdOf(Button)].Inputs[0]);
end;

procedure SsBrowse_ChooseFile(Sender: TObject);
var
  Path, Folder: String;
begin
  Folder := ExtractFileDir(SsBrowse_BoxOf(Sender).Text);
  // The dialog does not open at all if it is given a name that is not valid.
  if FileExists(SsBrowse_BoxOf(Sender).Text) then
    Path := SsBrowse_BoxOf(Sender).Text;
  if GetOpenFileName('', Path, Folder, TNewButton(Sender).Hint, '') then
    SsBrowse_BoxOf(Sender).Text := Path;
end;

procedure SsBrowse_ChooseFolder(Sender: TObject);
var
  Path: String;
begin
  Path := SsBrowse_BoxOf(Sender).Text;
  if BrowseForFolder(SetupMessage(msgBrowseDialogLabel), Path, True) then
    SsBrowse_BoxOf(Sender).Text := Path;
end;

function SsBrowse_Folder: TNewButton;
begin
  Result := TNewButton.Create(WizardForm);
  Result.Caption := SetupMessage(msgButtonWizardBrowse);
  Result.OnClick := @SsBrowse_ChooseFolder;
  Result.Parent := SsControl_NewParent;
end;

function SsBrowse_File(Filter: String): TNewButton;
begin
  Result := SsBrowse_Folder;
  Result.Hint := Filter;
  Result.OnClick := @SsBrowse_ChooseFile;
end;

// In a language with a long word for Browse, the button takes room from the box before it.
procedure SsBrowse_Add(Button: TNewButton; X, Y, Width, Height: Integer);
var
  Extra, Box: Integer;
begin
  Extra := (WizardForm.CalculateButtonWidth([Button.Caption]) - ScaleX(Width)) * 600 div ScaleX(600);
  Box := GetArrayLength(SsControl_Parts) - 1;
  SsControl_Parts[Box].Width := SsControl_Parts[Box].Width - Extra;
  SsControl_Add(Button, X - Extra, Y, Width + Extra, Height);
end;
