// Environment variables, for everyone or for the current user.
//: SsEnvironmentNotText = Setup could not add to %1, as its value is not text.

// In the 32-bit view, Windows would turn a %ProgramFiles% at the start of the list into %ProgramFiles(x86)%.
function SsEnvironment_Root(ForEveryone: Boolean): Integer;
begin
  if ForEveryone then Result := SsRegistry_Root(HKLM, 64) else Result := SsRegistry_Root(HKCU, 64);
end;

function SsEnvironment_Key(ForEveryone: Boolean): String;
begin
  if ForEveryone then
    Result := 'SYSTEM\CurrentControlSet\Control\Session Manager\Environment'
  else
    Result := 'Environment';
end;

procedure SsEnvironment_AddFolder(ForEveryone: Boolean; Name, Folder: String; IsFirst: Boolean);
var
  Root, Size: Integer;
  Key, List, Entry, NoteKey, Before: String;
  Noted: TArrayOfString;
begin
  Root := SsEnvironment_Root(ForEveryone);
  Key := SsEnvironment_Key(ForEveryone);
  Entry := RemoveBackslashUnlessRoot(Folder);
  // A variable at its start has no value. What is left would name a folder that any user can make.
  if (Trim(Entry) = '') or ((Entry[1] = '\') and (Copy(Entry, 1, 2) <> '\\')) then begin
    Log('Not adding "' + Entry + '" to ' + Name + ': it is incomplete.');
    Exit;
  end;
  if Pos('' + ';', Entry) > 0 then Entry := '"' + Entry + '"';
  if not RegValueExists(Root, Key, Name) then
    Before := 'new'
  else if not RegQueryStringValue(Root, Key, Name, List) then
    SsRecipe_Fail('SsEnvironmentNotText', [Name]);

  NoteKey := Key + '\' + Name + ' ' + Entry;
  if SsUndo_Recall('folder in list', NoteKey, Noted) then SsUndo_Note('folder in list', NoteKey, Noted);
  if SsFolderList_Find(List, Entry, Size) > 0 then begin
    Log(Name + ' lists ' + Entry + ' already.');
    Exit;
  end;
  SsUndo_Note('folder in list', NoteKey, [IntToStr(Root), Key, Name, Entry, Before]);
  if List = '' then
    List := Entry
  else if IsFirst then
    List := Entry + ';' + List
  else if List[Length(List)] = ';' then
    List := List + Entry + ';'
  else
    List := List + ';' + Entry;
  SsFolderList_Write(Root, Key, Name, List);
  Log('Added ' + Entry + ' to ' + Name + '.');
end;
