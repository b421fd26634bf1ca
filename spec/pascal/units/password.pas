// Asks for a password before the wizard opens. The script holds only the hash of a key that is slow to derive from it.
//: SsPasswordWrong = The password is not correct.
//: SsPasswordMissing = Setup needs a password. Give it as /PASSWORD= or in the environment variable SETUP_PASSWORD.

const
  // A Setup that this one starts inherits the key, and so does not ask again.
  SsPassword_Handover = 'SETUP_PASSWORD_KEY';

function SsPassword_OpenAlgorithm(var Algorithm: THandle; Name: String; Provider, Flags: Cardinal): Integer;
  external 'BCryptOpenAlgorithmProvider@bcrypt.dll stdcall setuponly';
function SsPassword_Derive(Algorithm: THandle; Password: AnsiString; PasswordSize: Cardinal; Salt: AnsiString;
  SaltSize, Rounds, RoundsHigh: Cardinal; Key: AnsiString; KeySize, Flags: Cardinal): Integer;
  external 'BCryptDeriveKeyPBKDF2@bcrypt.dll stdcall setuponly';
function SsPassword_CloseAlgorithm(Algorithm: THandle; Flags: Cardinal): Integer;
  external 'BCryptCloseAlgorithmProvider@bcrypt.dll stdcall setuponly';
function SsPassword_SetVariable(Name, Value: String): Integer;
  external 'SetEnvironmentVariableW@kernel32.dll stdcall setuponly';

// PBKDF2 with SHA-256, in hexadecimal.
function SsPassword_KeyOf(Password, Salt: String; Rounds: Integer): String;
var
  Algorithm: THandle;
  PasswordBytes, SaltBytes, Key: AnsiString;
  Status, Index: Integer;
begin
  PasswordBytes := Utf8Encode(Password);
  SaltBytes := Utf8Encode(Salt);
  SetLength(Key, 32);
  Status := SsPassword_OpenAlgorithm(Algorithm, 'SHA256', 0, 8); // BCRYPT_ALG_HANDLE_HMAC_FLAG
  if Status = 0 then begin
    Status := SsPassword_Derive(Algorithm, PasswordBytes, Length(PasswordBytes), SaltBytes, Length(SaltBytes), Rounds, 0, Key, 32, 0);
    SsPassword_CloseAlgorithm(Algorithm, 0);
  end;
  if Status <> 0 then
    RaiseException(FmtMessage(SetupMessage(msgErrorFunctionFailed), ['BCryptDeriveKeyPBKDF2', IntToStr(Status)]));
  Result := '';
  for Index := 1 to 32 do
    Result := Result + Format('%.2X', [Ord(Key[Index])]);
end;

function SsPassword_Ask(Title, Prompt: String; var Password: String): Boolean;
var
  Form: TSetupForm;
  Body: TNewStaticText;
  Box: TPasswordEdit;
begin
  Form := SsDialog_Create(Title, Prompt, Body);
  try
    Box := TPasswordEdit.Create(Form);
    Box.Parent := Form;
    Box.SetBounds(Body.Left, Body.Top + Body.Height + ScaleY(10), Body.Width, ScaleY(21));
    SsDialog_AddButton(Form, SetupMessage(msgButtonOK), mrOk, 2, Box.Top + ScaleY(36));
    SsDialog_AddButton(Form, SetupMessage(msgButtonCancel), mrCancel, 1, Box.Top + ScaleY(36));
    Form.ActiveControl := Box;
    Log('Asking for the password.');
    Result := SsDialog_Show(Form) = mrOk;
    Password := Box.Text;
  finally
    Form.Free;
  end;
end;

procedure SsPassword_Require(Product, Prompt, Salt, Hash: String; Rounds, Tries: Integer);
var
  Password, Key, Text: String;
begin
  Key := GetEnv(SsPassword_Handover);
  if not SsSwitch_Find('PASSWORD', Password) then Password := GetEnv('SETUP_PASSWORD');
  if (GetSHA256OfUnicodeString(Key) <> Hash) and (Password <> '') then Key := SsPassword_KeyOf(Password, Salt, Rounds);
  if Prompt = '' then
    Prompt := SetupMessage(msgPasswordLabel1) + #13#10#13#10 +
      SsText_WithoutShortcutKey(SetupMessage(msgPasswordEditLabel));
  Text := Prompt;
  while GetSHA256OfUnicodeString(Key) <> Hash do begin
    if WizardSilent and (Password = '') then SsRecipe_Fail('SsPasswordMissing', []);
    if WizardSilent or (Tries = 0) then SsRecipe_Fail('SsPasswordWrong', []);
    if not SsPassword_Ask(FmtMessage(SetupMessage(msgSetupWindowTitle), [Product]), Text, Password) then begin
      Log('No password was entered.');
      SsRecipe_HasFailed := True;
      Exit;
    end;
    if Password <> '' then Key := SsPassword_KeyOf(Password, Salt, Rounds);
    Tries := Tries - 1;
    Text := SetupMessage(msgIncorrectPassword) + #13#10#13#10 +
      SsText_WithoutShortcutKey(SetupMessage(msgPasswordEditLabel));
  end;
  Log('The password is correct.');
  SsPassword_SetVariable(SsPassword_Handover, Key);
end;

// The programs that Setup goes on to start have no need of either.
<event('PrepareToInstall')>
function SsPassword_PrepareToInstall(var NeedsRestart: Boolean): String;
begin
  SsPassword_SetVariable(SsPassword_Handover, '');
  SsPassword_SetVariable('SETUP_PASSWORD', '');
  Result := '';
end;
