// One spelling for all the ways to write a path. The disk is not asked.
function SsSamePath_Plain(Path: String): String;
var
  Names: TArrayOfString;
  Index, Count, RootCount: Integer;
begin
  Path := AnsiUppercase(Path);
  StringChangeEx(Path, '/', '\', True);
  Result := '';
  RootCount := 0;
  if Copy(Path, 1, 2) = '\\' then begin
    Result := '\\';
    RootCount := 2;
  end else if Copy(Path, 1, 1) = '\' then
    Result := '\'
  else if Copy(Path, 2, 1) = ':' then
    RootCount := 1;
  Names := StringSplit(Path, ['\'], stExcludeEmpty);
  Count := 0;
  for Index := 0 to GetArrayLength(Names) - 1 do
    if (Names[Index] = '..') and (Count > RootCount) and (Names[Count - 1] <> '..') then
      Count := Count - 1
    else if (Names[Index] <> '.') and ((Names[Index] <> '..') or ((Result = '') and (RootCount = 0))) then begin
      Names[Count] := Names[Index];
      Count := Count + 1;
    end;
  for Index := 0 to Count - 1 do
    Result := Result + Names[Index] + '\';
end;

function SsSamePath_Are(A, B: String): Boolean;
begin
  Result := SsSamePath_Plain(A) = SsSamePath_Plain(B);
end;
