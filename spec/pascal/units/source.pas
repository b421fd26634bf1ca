// Places where a field or a variable is looked up. Each gives empty text when it has nothing.

function SsSource_Append(Folder, Subfolder: String): String;
begin
  while Copy(Subfolder, 1, 1) = '\' do
    Delete(Subfolder, 1, 1);
  if (Folder = '') or (Subfolder = '') then
    Result := Folder
  else
    Result := RemoveBackslash(Folder) + '\' + Subfolder;
end;

function SsSource_FileVersion(FileName: String): String;
begin
  if not GetVersionNumbersString(FileName, Result) then Result := '';
end;

function SsSource_Table(Key: String; Keys, Values: array of String): String;
var
  Index: Integer;
begin
  Result := '';
  for Index := GetArrayLength(Keys) - 1 downto 0 do
    if SameText(Keys[Index], Key) then Result := Values[Index];
end;

// View is 64, 32, or 0 for the one and then the other.
function SsSource_Registry(Root, View: Integer; Key, Name: String): String;
begin
  Result := '';
  if IsWin64 and (View <> 32) then Result := SsRegistry_Value(Root, 64, Key, Name);
  if (Result = '') and (View <> 64) then Result := SsRegistry_Value(Root, 32, Key, Name);
end;
