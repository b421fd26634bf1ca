// [Registry] has only the usual types, and no way to write a line break. Such an entry just makes the key and tells the
// uninstaller, and its value is then written here.

function SsRawValue_SetValue(Handle: Integer; Name: String; Reserved, ValueType: Cardinal; Bytes: AnsiString;
  Size: Cardinal): Integer;
  external 'RegSetValueExW@advapi32.dll stdcall';

function SsRawValue_Bytes(Hex: String): AnsiString;
var
  Index: Integer;
begin
  SetLength(Result, Length(Hex) div 2);
  for Index := 1 to Length(Result) do
    Result[Index] := Chr(StrToInt('$' + Hex[2 * Index - 1] + Hex[2 * Index]));
end;

// View is 32, 64, or 0 for Setup's own. Gives Windows' error code. A key that is not there is passed over.
function SsRawValue_Write(Root, View: Integer; Key, Name: String; ValueType: Cardinal; Hex: String): Integer;
var
  Access: Cardinal;
  Handle: Integer;
begin
  if Root = HKA then
    if IsAdminInstallMode then Root := HKLM else Root := HKCU;
  Access := 2; // KEY_SET_VALUE
  if (View = 64) or ((View = 0) and Is64BitInstallMode) then
    Access := Access or $100; // KEY_WOW64_64KEY
  Result := SsKeyHandle_Open(Root, Key, 0, Access, Handle);
  if Result = 0 then begin
    Result := SsRawValue_SetValue(Handle, Name, 0, ValueType, SsRawValue_Bytes(Hex), Length(Hex) div 2);
    SsKeyHandle_Close(Handle);
  end else if Result = 2 then // ERROR_FILE_NOT_FOUND
    Result := 0;
end;

procedure SsRawValue_Require(ErrorCode: Integer; Key: String);
begin
  if ErrorCode <> 0 then
    RaiseException(FmtMessage(SetupMessage(msgErrorRegWriteKey), ['...', Key]) + #13#10 + SysErrorMessage(ErrorCode));
end;
