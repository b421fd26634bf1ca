// Values that are kept under the product's uninstall key, for upgrades and for the uninstaller.

var
  SsMemory_WasRead: Boolean;
  SsMemory_Names, SsMemory_Values: TArrayOfString;

procedure SsMemory_StoreAll(Key: Integer); forward;

// The engine does not store empty text, so a second value stands for it.
procedure SsMemory_Store(Key: Integer; Name, Value: String);
begin
  if Value = '' then
    SetPreviousData(Key, Name + ' is empty', 'yes')
  else
    SetPreviousData(Key, Name, Value);
end;

procedure SsMemory_ReadView(View: Integer);
var
  Index: Integer;
begin
  if GetArrayLength(SsMemory_Names) > 0 then Exit;
  if not RegGetValueNames(SsRegistry_Root(HKA, View), SsInstalled_Key, SsMemory_Names) then Exit;
  SetArrayLength(SsMemory_Values, GetArrayLength(SsMemory_Names));
  for Index := 0 to GetArrayLength(SsMemory_Names) - 1 do
    SsMemory_Values[Index] := SsRegistry_Value(HKA, View, SsInstalled_Key, SsMemory_Names[Index]);
end;

// All at once, as the old version may be removed early. It may also be of another architecture.
<event('InitializeSetup')>
function SsMemory_Read: Boolean;
begin
  Result := True;
  if SsMemory_WasRead then Exit;
  SsMemory_WasRead := True;
  SsMemory_ReadView(0);
  SsMemory_ReadView(64);
  SsMemory_ReadView(32);
end;

function SsMemory_Find(Name: String): String;
var
  Index: Integer;
begin
  SsMemory_Read;
  Result := '';
  for Index := 0 to GetArrayLength(SsMemory_Names) - 1 do
    if SameText(SsMemory_Names[Index], 'Inno Setup CodeFile: ' + Name) then Result := SsMemory_Values[Index];
end;

function SsMemory_Recall(Name: String; var Value: String): Boolean;
begin
  Value := SsMemory_Find(Name);
  Result := (Value <> '') or (SsMemory_Find(Name + ' is empty') <> '');
end;

<event('RegisterPreviousData')>
procedure SsMemory_RegisterPreviousData(PreviousDataKey: Integer);
begin
  SsMemory_StoreAll(PreviousDataKey);
end;
