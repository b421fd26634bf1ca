// Puts back the registry value that a recipe replaced. It works in Windows' own view, whatever the product's architecture.
//: SsEarlierValueNotWritten = Setup could not write the registry value %1.

var
  SsEarlierValue_ChangedClasses: Boolean;

procedure SsEarlierValue_TellShell(Event, Flags, First, Second: Cardinal);
  external 'SHChangeNotify@shell32.dll stdcall';

// Kind is 'text' or 'expanding'.
procedure SsEarlierValue_Put(Root: Integer; Key, Name, Kind, Value: String);
var
  IsWritten: Boolean;
begin
  if Kind = 'expanding' then
    IsWritten := RegWriteExpandStringValue(Root, Key, Name, Value)
  else begin
    // The engine would keep the type of a value that expands.
    RegDeleteValue(Root, Key, Name);
    IsWritten := RegWriteStringValue(Root, Key, Name, Value);
  end;
  if not IsWritten then SsRecipe_Fail('SsEarlierValueNotWritten', [Key + '\' + Name]);
end;

// The journal holds only a hash of what Setup wrote, which may be a secret.
function SsEarlierValue_IsUntouched(Root: Integer; Key, Name, Hash: String): Boolean;
var
  Value: String;
begin
  Result := RegQueryStringValue(Root, Key, Name, Value) and (GetSHA256OfUnicodeString(Value) = Hash);
end;

// Kind is empty if there was no value. OldKey is the part of Key that was there before.
procedure SsEarlierValue_Restore(Root: Integer; Key, Name, Hash, Kind, Value, OldKey: String);
begin
  if not SsEarlierValue_IsUntouched(Root, Key, Name, Hash) then
    Log('It has been changed since, and stays as it is.')
  else if Kind = '' then
    RegDeleteValue(Root, Key, Name)
  else
    SsEarlierValue_Put(Root, Key, Name, Kind, Value);
  if Pos('Software\Classes\', Key) = 1 then SsEarlierValue_ChangedClasses := True;
  while (Length(Key) > Length(OldKey)) and RegDeleteKeyIfEmpty(Root, Key) do
    Key := ExtractFileDir(Key);
end;

// The engine tells Explorer only of what an install adds.
<event('DeinitializeSetup')>
procedure SsEarlierValue_DeinitializeSetup;
begin
  if SsEarlierValue_ChangedClasses then SsEarlierValue_TellShell($08000000, 0, 0, 0); // SHCNE_ASSOCCHANGED
end;
