// Handle a locked file
// Offers Abort, Retry and Ignore in your own words, before anything is copied.
//
// Name your files in CheckLocks. For Ignore to skip one, give its file rule the condition
// "Your own function" with IsNotIgnored. A silent install aborts, with exit code 3.

var
  IgnoredFiles: String;

function IsLocked(Path: String): Boolean;
var
  Stream: TFileStream;
begin
  Result := False;
  if not FileExists(Path) then Exit;
  try
    Stream := TFileStream.Create(Path, fmOpenReadWrite or fmShareExclusive);
    Stream.Free;
  except
    Result := True;
  end;
end;

procedure RequireUnlocked(Path: String);
var
  Answer: Integer;
begin
  while IsLocked(Path) do begin
    Log(Path + ' is locked.');
    Answer := IDABORT;
    if not WizardSilent then
      Answer := MsgBox(Path + ' is in use or read-only. Close the program that has it open.', mbError, MB_ABORTRETRYIGNORE);
    if Answer = IDABORT then Abort;
    if Answer = IDIGNORE then begin
      IgnoredFiles := IgnoredFiles + '|' + Path + '|';
      Exit;
    end;
  end;
end;

function IsNotIgnored: Boolean;
begin
  // Setup also asks before the install folder is known, when nothing is ignored yet.
  Result := (IgnoredFiles = '') or
    (Pos(AnsiLowercase('|' + ExpandConstant(CurrentFileName) + '|'), AnsiLowercase(IgnoredFiles)) = 0);
end;

// A step of a single file cannot stop Setup cleanly, but this one can.
<event('CurStepChanged')>
procedure CheckLocks(CurStep: TSetupStep);
begin
  if CurStep <> ssInstall then Exit;
  RequireUnlocked(ExpandConstant('{app}\data.db'));
end;
