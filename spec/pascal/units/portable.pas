// Whether this install only copies files.

var
  SsPortable_IsDecided, SsPortable_IsChosen: Boolean;

// The answer until people give one.
function SsPortable_Default: Boolean; forward;

function SsPortable_IsOn: Boolean;
begin
  if not SsPortable_IsDecided and not IsUninstaller then begin
    SsPortable_IsDecided := True;
    SsPortable_IsChosen := SsPortable_Default;
  end;
  Result := SsPortable_IsChosen;
end;

function SsPortable_IsAskedFor(Usually: Boolean): Boolean;
var
  Value: String;
begin
  if SsSwitch_Find('PORTABLE', Value) then
    Result := (Value = '') or (SsAnswer_YesNo(Value) = '1')
  else
    Result := Usually;
end;
