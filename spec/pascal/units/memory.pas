// Values that are kept under the product's uninstall key, for upgrades and for the uninstaller.

procedure SsMemory_StoreAll(Key: Integer); forward;

// The engine does not store empty text, so a second value stands for it.
procedure SsMemory_Store(Key: Integer; Name, Value: String);
begin
  if Value = '' then
    SetPreviousData(Key, Name + ' is empty', 'yes')
  else
    SetPreviousData(Key, Name, Value);
end;

function SsMemory_Recall(Name: String; var Value: String): Boolean;
begin
  Value := GetPreviousData(Name, '');
  Result := (Value <> '') or (GetPreviousData(Name + ' is empty', '') <> '');
end;

<event('RegisterPreviousData')>
procedure SsMemory_RegisterPreviousData(PreviousDataKey: Integer);
begin
  SsMemory_StoreAll(PreviousDataKey);
end;
