// Scripts get no event for the pointer's moves, so they look from time to time.

var
  SsTimer_Ids, SsTimer_Callbacks: array of Longword;

function SsTimer_Set(Window, Id, Interval, Callback: Longword): Longword;
  external 'SetTimer@user32.dll stdcall setuponly';
function SsTimer_Kill(Window, Id: Longword): Integer;
  external 'KillTimer@user32.dll stdcall setuponly';
function SsTimer_GetPointer(var Point: TPoint): Integer;
  external 'GetCursorPos@user32.dll stdcall setuponly';
function SsTimer_WindowAt(X, Y: Integer): Integer;
  external 'WindowFromPoint@user32.dll stdcall setuponly';
function SsTimer_ToClient(Window: Integer; var Point: TPoint): Integer;
  external 'ScreenToClient@user32.dll stdcall setuponly';

procedure SsTimer_Start(Callback: Longword);
begin
  if WizardSilent then
    Exit;
  SetArrayLength(SsTimer_Ids, GetArrayLength(SsTimer_Ids) + 1);
  SetArrayLength(SsTimer_Callbacks, GetArrayLength(SsTimer_Ids));
  SsTimer_Callbacks[GetArrayLength(SsTimer_Ids) - 1] := Callback;
  SsTimer_Ids[GetArrayLength(SsTimer_Ids) - 1] := SsTimer_Set(0, 0, 100, Callback);
end;

// Point says where on the control.
function SsTimer_PointsAt(Control: TWinControl; var Point: TPoint): Boolean;
begin
  Result := Control.Showing and (SsTimer_GetPointer(Point) <> 0) and
    (SsTimer_WindowAt(Point.X, Point.Y) = Control.Handle) and (SsTimer_ToClient(Control.Handle, Point) <> 0);
end;

// Setup copies files only while no message waits, and on a very busy PC some timer is always due.
<event('CurStepChanged')>
procedure SsTimer_CurStepChanged(CurStep: TSetupStep);
var
  I: Integer;
begin
  for I := 0 to GetArrayLength(SsTimer_Ids) - 1 do
    if CurStep = ssInstall then
      SsTimer_Kill(0, SsTimer_Ids[I])
    else if CurStep = ssPostInstall then
      SsTimer_Ids[I] := SsTimer_Set(0, 0, 100, SsTimer_Callbacks[I]);
end;

// A timer that fired after the script has gone would crash Setup.
<event('DeinitializeSetup')>
procedure SsTimer_DeinitializeSetup;
var
  I: Integer;
begin
  for I := 0 to GetArrayLength(SsTimer_Ids) - 1 do
    SsTimer_Kill(0, SsTimer_Ids[I]);
end;
