// Waiting, without Windows taking Setup for hung.

type
  SsPause_Message = array[0..7] of Cardinal;

function SsPause_Peek(var Message: SsPause_Message; Window, First, Last, Removes: Cardinal): Integer;
  external 'PeekMessageW@user32.dll stdcall';
function SsPause_Dispatch(var Message: SsPause_Message): Integer;
  external 'DispatchMessageW@user32.dll stdcall';
function SsPause_OpenProcess(Access, Inherits, Id: Cardinal): THandle;
  external 'OpenProcess@kernel32.dll stdcall';
function SsPause_Wait(Handle: THandle; Milliseconds: Cardinal): Cardinal;
  external 'WaitForSingleObject@kernel32.dll stdcall';
function SsPause_Close(Handle: THandle): Integer;
  external 'CloseHandle@kernel32.dll stdcall';

// Windows are painted meanwhile, but take no clicks.
procedure SsPause_For(Milliseconds: Integer);
var
  Message: SsPause_Message;
  Count: Integer;
begin
  for Count := 1 to 50 do
    if SsPause_Peek(Message, 0, 15, 15, 1) <> 0 then SsPause_Dispatch(Message); // WM_PAINT, PM_REMOVE
  Sleep(Milliseconds);
end;

function SsPause_HasEnded(Process: THandle): Boolean;
begin
  Result := SsPause_Wait(Process, 0) <> 258; // WAIT_TIMEOUT
end;
