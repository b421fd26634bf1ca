// Small windows of Setup's own: a text, with room for more below it.

function SsDialog_Create(Title, Text: String; var Body: TNewStaticText): TSetupForm;
begin
  Result := CreateCustomForm;
  Result.Caption := Title;
  Result.ClientWidth := ScaleX(360);
  Body := TNewStaticText.Create(Result);
  Body.Parent := Result;
  Body.AutoSize := False;
  Body.WordWrap := True;
  Body.ShowAccelChar := False;
  Body.SetBounds(ScaleX(16), ScaleY(16), ScaleX(328), 0);
  Body.Caption := Text;
  Body.AdjustHeight;
end;

// Place counts from the right. The window ends below the button.
function SsDialog_AddButton(Form: TSetupForm; Caption: String; Answer, Place, Top: Integer): TNewButton;
begin
  Result := TNewButton.Create(Form);
  Result.Parent := Form;
  Result.Caption := Caption;
  Result.ModalResult := Answer;
  Result.Default := Answer = mrOk;
  Result.Cancel := Place = 1;
  Result.SetBounds(ScaleX(352 - 88 * Place), Top, ScaleX(80), ScaleY(23));
  Form.ClientHeight := Top + ScaleY(23 + 14);
end;

function SsDialog_Show(Form: TSetupForm): Integer;
begin
  // It is not to grow with the wizard.
  Form.SizeAndCenterOnShow := False;
  Form.Position := poScreenCenter;
  Result := Form.ShowModal;
end;
