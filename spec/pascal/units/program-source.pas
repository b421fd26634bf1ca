// Finds programs through command lines in the registry.

// The program of a command, also in the forms that services, drivers and icons have.
function SsProgramSource_Path(Command: String): String;
var
  Path, Arguments: String;
begin
  Result := '';
  Command := SsScan_Trimmed(SsScan_Replaced(SsExpand_Variables(Command), '\??\', ''));
  if Command = '' then Exit;
  SsCommand_Split(Command, Path, Arguments);
  if WildcardMatch(Lowercase(Path), '*.exe,*') then Path := ChangeFileExt(Path, '.exe');
  if WildcardMatch(Lowercase(Path), '\systemroot\*') then Path := ExpandConstant('{win}') + SsScan_Rest(Path, 12);
  if WildcardMatch(Lowercase(Path), 'system32\*') then Path := ExpandConstant('{win}\') + Path;
  Result := Path;
end;

function SsProgramSource_Opener(FileType: String): String;
var
  Key: String;
begin
  Result := '';
  if FileType = '' then Exit;
  Key := 'Software\Classes\' + FileType + '\shell\open\command';
  Result := SsProgramSource_Path(SsSource_Registry(HKCU, 0, Key, ''));
  if Result = '' then Result := SsProgramSource_Path(SsSource_Registry(HKLM, 0, Key, ''));
end;

function SsProgramSource_Chosen(Protocol: String): String;
var
  Key: String;
begin
  Key := 'Software\Microsoft\Windows\Shell\Associations\UrlAssociations\' + Protocol;
  // Windows 11 moves the choice to the first of these keys.
  Result := SsProgramSource_Opener(SsSource_Registry(HKCU, 0, Key + '\UserChoiceLatest\ProgId', 'ProgId'));
  if Result = '' then Result := SsProgramSource_Opener(SsSource_Registry(HKCU, 0, Key + '\UserChoice', 'ProgId'));
end;

function SsProgramSource_Browser: String;
begin
  Result := SsProgramSource_Chosen('https');
  if Result = '' then Result := SsProgramSource_Chosen('http');
  if Result = '' then Result := SsProgramSource_Opener('http');
end;
