// Asks at uninstall whether people's data goes too. Setup notes its places in the journal.
//: SsUserDataAsk = Do you also want to delete your settings and data?%n%1%n%nChoose No to keep them for a later install.
//: SsUserDataNotDeleted = Some of your data could not be deleted:%n%1

var
  // Folders, files and registry keys. A key starts with its root.
  SsUserData_Doomed: TArrayOfString;

// Start is a constant, which the uninstaller expands: it may run for another account than Setup did.
procedure SsUserData_NotePath(Start, Rest: String; Parts: TArrayOfString);
begin
  if SsDelete_Checked(SsOperand_Expand(Start) + Rest, Parts) <> '' then
    SsUndo_Note('user data', Start + Rest, [Start, Rest]);
end;

procedure SsUserData_NoteKey(ForEveryone: Boolean; Path: String);
begin
  if ForEveryone then Path := 'HKLM\' + Path else Path := 'HKCU\' + Path;
  SsUndo_Note('user data', Path, [Path]);
end;

// The root of a key, which is then taken off its path, or 0 for a file or a folder.
function SsUserData_TakeRoot(var Place: String): Integer;
begin
  Result := 0;
  if Pos('HKLM\', Place) = 1 then Result := HKLM;
  if Pos('HKCU\', Place) = 1 then Result := HKCU;
  if Result <> 0 then Delete(Place, 1, 5);
end;

function SsUserData_Exists(Place: String): Boolean;
var
  Root: Integer;
begin
  Root := SsUserData_TakeRoot(Place);
  if Root <> 0 then Result := RegKeyExists(Root, Place) else Result := (Place <> '') and FileOrDirExists(Place);
end;

procedure SsUserData_Ask;
var
  Index, Count: Integer;
  Values, Places: TArrayOfString;
  Place: String;
  Deletes: Boolean;
begin
  SsUndo_Read;
  for Index := 0 to GetArrayLength(SsUndo_Entries) - 1 do
    if SsUndo_Entries[Index].Job = 'user data' then begin
      Values := SsUndo_Entries[Index].Values;
      Place := Values[0];
      if GetArrayLength(Values) > 1 then Place := SsDelete_Checked(SsOperand_Expand(Place) + Values[1], []);
      if not SsUserData_Exists(Place) then Continue;
      SetArrayLength(Places, Count + 1);
      Places[Count] := Place;
      Count := Count + 1;
    end;
  if Count = 0 then Exit;
  Deletes := SsSwitch_Has('DELETEDATA') and not SsSwitch_Has('KEEPDATA');
  if not Deletes and not SsSwitch_Has('KEEPDATA') and not UninstallSilent then
    Deletes := MsgBox(SsRecipe_Text('SsUserDataAsk', [#10 + StringJoin(#10, Places)]), mbConfirmation, MB_YESNO or MB_DEFBUTTON2) = IDYES;
  if Deletes then SsUserData_Doomed := Places else Log('Keeping the user''s data.');
end;

function SsUserData_Remove(Place: String): Boolean;
var
  Root: Integer;
begin
  Log('Deleting the user''s data: ' + Place);
  Root := SsUserData_TakeRoot(Place);
  if Root <> 0 then begin
    Result := RegDeleteKeyIncludingSubkeys(Root, Place);
    Exit;
  end;
  Result := DelTree(Place, DirExists(Place), True, DirExists(Place));
  // The publisher's folder, if this was the last in it.
  Place := ExtractFileDir(Place);
  if not SsSharedFolder_Is(Place) then SsPlainFolder_RemoveIfEmpty(Place);
end;

// The first try is before the uninstaller's caller goes on. What was in use then gets a last one.
procedure SsUserData_Delete(IsLastTry: Boolean);
var
  Index: Integer;
  Left: String;
begin
  for Index := 0 to GetArrayLength(SsUserData_Doomed) - 1 do
    if SsUserData_Exists(SsUserData_Doomed[Index]) and not SsUserData_Remove(SsUserData_Doomed[Index]) then
      Left := Left + #10 + SsUserData_Doomed[Index]
    else
      SsUserData_Doomed[Index] := '';
  if IsLastTry and (Left <> '') then SsRecipe_Fail('SsUserDataNotDeleted', [Left]);
end;
