// Text values in registry keys that Windows and other programs share. The journal keeps what each one replaces.
//: SsWindowsSettingNotText = Setup could not replace the registry value %1, as it is not text.

function SsWindowsSetting_Query(Handle: Integer; Name: String; Reserved: Cardinal; var ValueType: Cardinal;
  Data, Size: Cardinal): Integer;
  external 'RegQueryValueExW@advapi32.dll stdcall';

function SsWindowsSetting_Root(ForEveryone: Boolean): Integer;
begin
  if ForEveryone then Result := SsRegistry_Root(HKLM, 64) else Result := SsRegistry_Root(HKCU, 64);
end;

// 'text', 'expanding', 'other', or empty if there is no such value.
function SsWindowsSetting_KindOf(ForEveryone: Boolean; Key, Name: String): String;
var
  Root, Handle: Integer;
  ValueType: Cardinal;
begin
  Result := '';
  if ForEveryone then Root := HKLM else Root := HKCU;
  if SsKeyHandle_Open(Root, Key, 0, $101, Handle) <> 0 then Exit; // KEY_QUERY_VALUE, KEY_WOW64_64KEY
  if SsWindowsSetting_Query(Handle, Name, 0, ValueType, 0, 0) = 0 then
    case ValueType of
      1: Result := 'text';
      2: Result := 'expanding';
    else
      Result := 'other';
    end;
  SsKeyHandle_Close(Handle);
end;

function SsWindowsSetting_Title(ForEveryone: Boolean; Key, Name: String): String;
begin
  if ForEveryone then Result := 'HKLM\' else Result := 'HKCU\';
  Result := Result + Key + '\' + Name;
end;

// Whether the value is there, and is not what this or an earlier install wrote.
function SsWindowsSetting_IsTheirs(ForEveryone: Boolean; Key, Name: String): Boolean;
var
  Noted: TArrayOfString;
begin
  Result := RegValueExists(SsWindowsSetting_Root(ForEveryone), Key, Name);
  if Result and SsUndo_Recall('registry value', SsWindowsSetting_Title(ForEveryone, Key, Name), Noted) then
    Result := not SsEarlierValue_IsUntouched(SsWindowsSetting_Root(ForEveryone), Key, Name, Noted[3]);
end;

procedure SsWindowsSetting_Replace(ForEveryone: Boolean; Key, Name, Kind, Value: String);
var
  Root: Integer;
  Title, OldKind, OldValue, OldKey: String;
  Noted: TArrayOfString;
begin
  Root := SsWindowsSetting_Root(ForEveryone);
  Title := SsWindowsSetting_Title(ForEveryone, Key, Name);
  OldKey := Key;
  while (OldKey <> '') and not RegKeyExists(Root, OldKey) do
    OldKey := ExtractFileDir(OldKey);
  if SsUndo_Recall('registry value', Title, Noted) then begin
    OldKind := Noted[4];
    OldValue := Noted[5];
    OldKey := Noted[6];
  end;
  if SsWindowsSetting_IsTheirs(ForEveryone, Key, Name) then begin
    OldKind := SsWindowsSetting_KindOf(ForEveryone, Key, Name);
    if not RegQueryStringValue(Root, Key, Name, OldValue) then SsRecipe_Fail('SsWindowsSettingNotText', [Title]);
  end;
  SsUndo_Note('registry value', Title, [IntToStr(Root), Key, Name, GetSHA256OfUnicodeString(Value), OldKind, OldValue, OldKey]);
  SsEarlierValue_Put(Root, Key, Name, Kind, Value);
  Log('Wrote ' + Title);
end;

procedure SsWindowsSetting_Write(ForEveryone: Boolean; Key, Name, Value: String);
begin
  SsWindowsSetting_Replace(ForEveryone, Key, Name, 'text', Value);
end;
