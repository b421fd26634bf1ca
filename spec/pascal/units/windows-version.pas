function SsWindowsVersion_IsAtLeast(Major, Minor, Build: Cardinal): Boolean;
begin
  Result := GetWindowsVersion >= (Major shl 24) + (Minor shl 16) + Build;
end;
