// Registry values such as PATH, which list folders with semicolons between them.
//: SsFolderListNotWritten = Setup could not change %1.

function SsFolderList_Comparable(Folder: String): String;
begin
  Folder := SsExpand_Variables(RemoveQuotes(Trim(Folder)));
  StringChangeEx(Folder, '/', '\', True);
  Result := AnsiLowercase(RemoveBackslash(Folder));
end;

// Where the folder's entry starts, or 0.
function SsFolderList_Find(List, Folder: String; var Size: Integer): Integer;
var
  Entry: String;
  IsQuoted: Boolean;
begin
  Result := 1;
  while Result <= Length(List) do begin
    Size := 0;
    while (Result + Size <= Length(List)) and (IsQuoted or (List[Result + Size] <> ';')) do begin
      if List[Result + Size] = '"' then IsQuoted := not IsQuoted;
      Size := Size + 1;
    end;
    Entry := Copy(List, Result, Size);
    if (Size > 0) and (SsFolderList_Comparable(Entry) = SsFolderList_Comparable(Folder)) then Exit;
    Result := Result + Size + 1;
  end;
  Result := 0;
end;

// The engine keeps the type of a value that expands.
procedure SsFolderList_Write(Root: Integer; Key, Name, List: String);
var
  IsWritten: Boolean;
begin
  if RegValueExists(Root, Key, Name) then
    IsWritten := RegWriteStringValue(Root, Key, Name, List)
  else
    IsWritten := RegWriteExpandStringValue(Root, Key, Name, List);
  if not IsWritten then SsRecipe_Fail('SsFolderListNotWritten', [Name]);
end;

procedure SsFolderList_TakeOut(Root: Integer; Key, Name, Folder: String; DropIfEmpty: Boolean);
var
  List: String;
  Start, Size: Integer;
begin
  if not RegQueryStringValue(Root, Key, Name, List) then Exit;
  Start := SsFolderList_Find(List, Folder, Size);
  if Start = 0 then Exit;
  if Start + Size > Length(List) then
    List := Copy(List, 1, Start - 2)
  else
    Delete(List, Start, Size + 1);
  if (List = '') and DropIfEmpty then RegDeleteValue(Root, Key, Name) else SsFolderList_Write(Root, Key, Name, List);
  Log('Removed ' + Folder + ' from ' + Name + '.');
end;
