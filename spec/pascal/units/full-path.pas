// A path whose first variable has no value would lead to the root of a drive, or into Setup's working folder.

function SsFullPath_IsLacking(Template: String): Boolean;
var
  Path: String;
  IsOnNetwork: Boolean;
begin
  Result := False;
  try
    Path := ExpandConstant(Template) + '\';
    StringChangeEx(Path, '/', '\', True);
    IsOnNetwork := (Copy(Path, 1, 2) = '\\') and (Length(Path) > 2) and (Path[3] <> '\');
    Result := not IsOnNetwork and (Copy(Path, 2, 2) <> ':\');
  except
    // This PC may never need the path. If it does, the error comes again there.
  end;
end;

// Start names the value that the path begins with.
procedure SsFullPath_Refuse(Start, Template: String);
begin
  RaiseException(Start + ': "' + ExpandConstant(Template) + '"' + #13#10#13#10 + SetupMessage(msgInvalidPath));
end;
