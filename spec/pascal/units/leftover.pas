// Tidies up after the uninstaller. Setup notes the paths, as only it knows the answers that they are made of.

var
  SsLeftover_Notes: TArrayOfString;

procedure SsLeftover_Tidy(Job, Path: String); forward;

procedure SsLeftover_Add(Note: String);
var
  I: Integer;
begin
  for I := 0 to GetArrayLength(SsLeftover_Notes) - 1 do
    if SsLeftover_Notes[I] = Note then
      Exit;
  SetArrayLength(SsLeftover_Notes, GetArrayLength(SsLeftover_Notes) + 1);
  SsLeftover_Notes[GetArrayLength(SsLeftover_Notes) - 1] := Note;
end;

procedure SsLeftover_Note(Job, Path: String);
begin
  if Path <> '' then
    SsLeftover_Add(Job + '|' + Path);
end;

<event('RegisterPreviousData')>
procedure SsLeftover_Store(Key: Integer);
var
  I: Integer;
begin
  for I := 0 to GetArrayLength(SsLeftover_Notes) - 1 do
    SetPreviousData(Key, 'Leftover ' + IntToStr(I), SsLeftover_Notes[I]);
end;

<event('CurUninstallStepChanged')>
procedure SsLeftover_Uninstall(Step: TUninstallStep);
var
  I: Integer;
  Note, Path: String;
begin
  if Step = usUninstall then begin
    I := 0;
    while GetPreviousData('Leftover ' + IntToStr(I), '') <> '' do begin
      SsLeftover_Add(GetPreviousData('Leftover ' + IntToStr(I), ''));
      I := I + 1;
    end;
  end else if Step = usPostUninstall then
    for I := 0 to GetArrayLength(SsLeftover_Notes) - 1 do begin
      Note := SsLeftover_Notes[I];
      Path := Copy(Note, Pos('' + '|', Note) + 1, Length(Note));
      SsLeftover_Tidy(Copy(Note, 1, Pos('' + '|', Note) - 1), Path);
      // The uninstaller had to leave these folders, which may be empty now.
      repeat
        Path := ExtractFileDir(Path);
      until SsSharedFolder_Is(Path) or not SsPlainFolder_RemoveIfEmpty(Path);
    end;
end;
