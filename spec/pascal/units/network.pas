function SsNetwork_DriveType(Root: String): Integer;
  external 'GetDriveTypeW@kernel32.dll stdcall';

// A share, or a drive letter that stands for one.
function SsNetwork_Holds(Path: String): Boolean;
begin
  StringChangeEx(Path, '/', '\', True);
  Result := (Copy(Path, 1, 2) = '\\') or
    ((Copy(Path, 2, 1) = ':') and (SsNetwork_DriveType(Copy(Path, 1, 2) + '\') = 4));
end;
