// Waiting, without Windows taking Setup for hung.

function SsPause_Peek(Message: String; Window, First, Last, Flags: Cardinal): Integer;
  external 'PeekMessageW@user32.dll stdcall';
function SsPause_OpenProcess(Access, Inherits, Id: Cardinal): THandle;
  external 'OpenProcess@kernel32.dll stdcall';
function SsPause_Wait(Handle: THandle; Milliseconds: Cardinal): Cardinal;
  external 'WaitForSingleObject@kernel32.dll stdcall';
function SsPause_Close(Handle: THandle): Integer;
  external 'CloseHandle@kernel32.dll stdcall';

// A tenth of a second.
procedure SsPause_Briefly;
begin
  SsPause_Peek(StringOfChar(' ', 32), 0, 0, 0, 0);
  Sleep(100);
end;

function SsPause_HasEnded(Process: THandle): Boolean;
begin
  Result := SsPause_Wait(Process, 0) <> 258; // WAIT_TIMEOUT
end;
