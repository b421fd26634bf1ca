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

function SsSource_Ini(FileName, Section, Key: String): String;
begin
  // Without a name, the engine would read win.ini.
  if FileName = '' then
    Result := ''
  else
    Result := GetIniString(Section, Key, '', FileName);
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

function SsSource_Switch(Name: String; var Value: String): Boolean;
var
  Index: Integer;
begin
  Result := False;
  for Index := ParamCount downto 1 do
    if SameText(Copy(ParamStr(Index) + '=', 1, Length(Name) + 2), '/' + Name + '=') then begin
      Value := Copy(ParamStr(Index), Length(Name) + 3, MaxInt);
      Result := True;
    end;
end;

function SsSource_InView(Root: Integer; Key, Name: String): String;
var
  Number: Cardinal;
begin
  if RegQueryStringValue(Root, Key, Name, Result) then Exit;
  Result := '';
  if RegQueryDWordValue(Root, Key, Name, Number) then Result := IntToStr(Number);
end;

function SsSource_Registry(Root32, Root64: Integer; View, Key, Name: String): String;
begin
  Result := '';
  if IsWin64 and (View <> '32') then Result := SsSource_InView(Root64, Key, Name);
  if (Result = '') and (View <> '64') then Result := SsSource_InView(Root32, Key, Name);
end;

function SsSource_InstalledFolder: String;
begin
  try
    Result := WizardForm.PrevAppDir;
  except
    Result := '';
  end;
end;
