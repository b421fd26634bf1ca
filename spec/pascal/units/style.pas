// Labels with a look of their own, and links.

function SsStyle_Address(Id: Integer): String; forward;

function SsStyle_Label(Color: TColor; Size: Integer; Bold: Boolean): TNewStaticText;
begin
  Result := SsControl_Label;
  Result.Font.Color := Color;
  Result.Font.Size := Result.Font.Size * Size div 8;
  if Bold then
    Result.Font.Style := [fsBold];
end;

procedure SsStyle_Open(Sender: TObject);
var
  Address: String;
  ErrorCode: Integer;
begin
  Address := SsStyle_Address(SsControl_IdOf(Sender));
  Log('Opening a link.');
  // Setup may run as an administrator, which a browser should not.
  if not ShellExecAsOriginalUser('open', Address, '', '', SW_SHOWNORMAL, ewNoWait, ErrorCode) then
    SuppressibleMsgBox(Address + #13#10#13#10 + SysErrorMessage(ErrorCode), mbError, MB_OK, IDOK);
end;

function SsStyle_Link(Color: TColor; Size: Integer; Bold: Boolean): TNewStaticText;
begin
  Result := SsStyle_Label(Color, Size, Bold);
  Result.Font.Style := Result.Font.Style + [fsUnderline];
  Result.Cursor := crHand;
  Result.OnClick := @SsStyle_Open;
end;
