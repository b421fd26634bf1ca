// Handle a full disk
// Waits for free space before anything is copied, with Retry and Cancel.
//
// A silent install aborts, with exit code 3.

function HasFreeSpace(Folder: String; Megabytes: Int64): Boolean;
var
  Free, Total: Int64;
begin
  // The folder may not exist yet.
  while not DirExists(Folder) and (ExtractFileDir(Folder) <> Folder) do
    Folder := ExtractFileDir(Folder);
  // A drive that does not tell gets the benefit of the doubt.
  Result := not GetSpaceOnDisk64(Folder, Free, Total) or (Free div (1024 * 1024) >= Megabytes);
end;

procedure RequireFreeSpace(Folder: String; Megabytes: Int64);
var
  Words: String;
begin
  while not HasFreeSpace(Folder, Megabytes) do begin
    Words := Folder + ' needs ' + IntToStr(Megabytes) + ' MB of free space.';
    Log(Words);
    if WizardSilent or (MsgBox(Words, mbError, MB_RETRYCANCEL) <> IDRETRY) then Abort;
  end;
end;

<event('CurStepChanged')>
procedure CheckFreeSpace(CurStep: TSetupStep);
begin
  if CurStep = ssInstall then RequireFreeSpace(ExpandConstant('{app}'), 200);
end;
