// Open registry keys, for what the engine's own routines cannot do.

function SsKeyHandle_Open(Root: Integer; Key: String; Options, Access: Cardinal; var Handle: Integer): Integer;
  external 'RegOpenKeyExW@advapi32.dll stdcall';
function SsKeyHandle_Close(Handle: Integer): Integer;
  external 'RegCloseKey@advapi32.dll stdcall';
