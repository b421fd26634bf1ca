// Runs Setup again with more switches, as the engine reads most of them before any code runs.

type
  SsRelaunch_Startup = record
    Size: Cardinal;
    Rest: array[1..16] of Cardinal;
  end;
  SsRelaunch_Started = record
    Process, Thread: THandle;
    ProcessId, ThreadId: Cardinal;
  end;

// Exec does not start Setup's own file this early.
function SsRelaunch_Create(Path, Command: String; ProcessRights, ThreadRights, Inherits, Flags, Environment, Folder: Cardinal;
  var Startup: SsRelaunch_Startup; var Started: SsRelaunch_Started): Integer;
  external 'CreateProcessW@kernel32.dll stdcall setuponly';
function SsRelaunch_ExitCodeOf(Process: THandle; var Code: Integer): Integer;
  external 'GetExitCodeProcess@kernel32.dll stdcall setuponly';
procedure SsRelaunch_Exit(Code: Integer);
  external 'ExitProcess@kernel32.dll stdcall setuponly';

// The engine drops every quote of its command line, and takes no backslash for an escape.
function SsRelaunch_Argument(Text: String): String;
begin
  StringChangeEx(Text, '"', '', True);
  Result := ' "' + Text + '"';
end;

function SsRelaunch_NameOf(Switch: String): String;
begin
  Result := Copy(Switch, 2, Pos('' + '=', Switch + '=') - 2);
end;

// Those of Switches that the command line lacks.
function SsRelaunch_Missing(Switches: TArrayOfString): String;
var
  Index: Integer;
begin
  Result := '';
  for Index := 0 to GetArrayLength(Switches) - 1 do
    if not SsSwitch_Has(SsRelaunch_NameOf(Switches[Index])) then
      Result := Result + SsRelaunch_Argument(Switches[Index]);
end;

// ParamStr leaves out the engine's internal switches.
function SsRelaunch_CarriedOver: String;
var
  Index: Integer;
  Given: String;
begin
  Result := '';
  for Index := 1 to ParamCount do begin
    Given := ParamStr(Index);
    // This process keeps its log open.
    if SameText(SsRelaunch_NameOf(Given), 'LOG') and (Length(Given) > 5) then begin
      Given := ChangeFileExt(Given, '') + '-2' + ExtractFileExt(Given);
      Log('The log goes on in the file of ' + Given);
    end;
    Result := Result + SsRelaunch_Argument(Given);
  end;
  Result := Result + ' /LANG=' + ActiveLanguage;
  if IsAdminInstallMode then Result := Result + ' /ALLUSERS' else Result := Result + ' /CURRENTUSER';
end;

procedure SsRelaunch_With(Switches: TArrayOfString);
var
  Path: String;
  Startup: SsRelaunch_Startup;
  Started: SsRelaunch_Started;
  Code: Integer;
begin
  if SsSwitch_Has('RELAUNCHED') or (SsRelaunch_Missing(Switches) = '') then Exit;
  Path := ExpandConstant('{srcexe}');
  Startup.Size := 68;
  if SsRelaunch_Create(Path, '"' + Path + '" /RELAUNCHED' + SsRelaunch_Missing(Switches) + SsRelaunch_CarriedOver,
    0, 0, 0, 0, 0, 0, Startup, Started) = 0 then begin
    Log('Setup could not start itself again, and carries on: ' + SysErrorMessage(DLLGetLastError));
    Exit;
  end;
  while not SsPause_HasEnded(Started.Process) do
    SsPause_For(100);
  SsRelaunch_ExitCodeOf(Started.Process, Code);
  Log('The second run ended with exit code ' + IntToStr(Code) + '.');
  // The engine has no way to end here with a code of one's own, so its tidying is done for it.
  DelTree(ExpandConstant('{tmp}'), True, True, True);
  SsRelaunch_Exit(Code);
end;
