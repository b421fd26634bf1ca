var
  SsInstalled_WasRead, SsInstalled_WasFound: Boolean;
  SsInstalled_FoundRoot: Integer;
  SsInstalled_FoundVersion, SsInstalled_FoundFolder, SsInstalled_FoundComponents: String;

function SsInstalled_Crc32(Text: String): Integer;
var
  Index, Bit: Integer;
  Sum: Cardinal;
begin
  Sum := $FFFFFFFF;
  for Index := 1 to Length(Text) do begin
    Sum := Sum xor Ord(Text[Index]);
    for Bit := 1 to 8 do
      if (Sum and 1) = 1 then Sum := (Sum shr 1) xor $EDB88320 else Sum := Sum shr 1;
  end;
  Result := not Sum;
end;

// The uninstall key of any product made with Inno Setup, which shortens a long AppId if it is plain ASCII.
function SsInstalled_KeyOf(AppId: String): String;
var
  Index: Integer;
  IsShortened: Boolean;
begin
  IsShortened := Length(AppId) > 57;
  for Index := 1 to Length(AppId) do
    if Ord(AppId[Index]) > 126 then IsShortened := False;
  if IsShortened then AppId := Copy(AppId, 1, 48) + Format('~%.8x', [SsInstalled_Crc32(AppId)]);
  Result := 'Software\Microsoft\Windows\CurrentVersion\Uninstall\' + AppId + '_is1';
end;

function SsInstalled_Key: String;
var
  AppId: String;
begin
  AppId := '{#StringChange(SetupSetting("AppId"), "'", "''")}';
  if AppId = '' then AppId := '{#StringChange(SetupSetting("AppName"), "'", "''")}';
  Result := SsInstalled_KeyOf(SsDirective_Expand(AppId));
end;

procedure SsInstalled_ReadFrom(Root, View: Integer);
begin
  if SsInstalled_WasFound or not SsRegistry_HasKey(Root, View, SsInstalled_Key) then Exit;
  SsInstalled_WasFound := True;
  SsInstalled_FoundRoot := SsRegistry_Root(Root, View);
  SsInstalled_FoundVersion := SsRegistry_Value(Root, View, SsInstalled_Key, 'DisplayVersion');
  SsInstalled_FoundFolder := SsRegistry_Value(Root, View, SsInstalled_Key, 'Inno Setup: App Path');
  SsInstalled_FoundComponents := SsRegistry_Value(Root, View, SsInstalled_Key, 'Inno Setup: Selected Components');
end;

// Whether the product was installed when Setup started. An install in Setup's own scope and view comes first.
function SsInstalled_Exists: Boolean;
begin
  if not SsInstalled_WasRead then begin
    SsInstalled_WasRead := True;
    SsInstalled_ReadFrom(HKA, 0);
    SsInstalled_ReadFrom(HKLM, 64);
    SsInstalled_ReadFrom(HKLM, 32);
    SsInstalled_ReadFrom(HKCU, 0);
  end;
  Result := SsInstalled_WasFound;
end;

<event('InitializeSetup')>
function SsInstalled_ReadAtStart: Boolean;
begin
  SsInstalled_Exists;
  Result := True;
end;

// The root, with its view, under which SsInstalled_Key was found.
function SsInstalled_Root: Integer;
begin
  if SsInstalled_Exists then Result := SsInstalled_FoundRoot else Result := HKA;
end;

function SsInstalled_Version: String;
begin
  if SsInstalled_Exists then Result := SsInstalled_FoundVersion else Result := '';
end;

function SsInstalled_Folder: String;
begin
  if SsInstalled_Exists then Result := SsInstalled_FoundFolder else Result := '';
end;

function SsInstalled_HasComponent(Name: String): Boolean;
begin
  Result := SsInstalled_Exists and
    (Pos(AnsiLowercase(',' + Name + ','), AnsiLowercase(',' + SsInstalled_FoundComponents + ',')) > 0);
end;
