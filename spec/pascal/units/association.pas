// Names the program that opens an extension, for people who have not chosen one in Windows.
procedure SsAssociation_Claim(ForEveryone: Boolean; Extension, ProgId: String; OnlyIfFree: Boolean);
var
  Key, Owner: String;
begin
  Key := 'Software\Classes\.' + Extension;
  Owner := SsRegistry_Value(SsWindowsSetting_Root(ForEveryone), 0, Key, '');
  // A user's value would hide the one for everyone.
  if Owner = '' then Owner := SsRegistry_Value(HKLM, 64, Key, '');
  if OnlyIfFree and (Owner <> '') and not SameText(Owner, ProgId) then
    Log('.' + Extension + ' stays with ' + Owner + '.')
  else
    SsWindowsSetting_Write(ForEveryone, Key, '', ProgId);
end;
