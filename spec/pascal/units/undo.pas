// A journal beside the uninstaller, of what recipes changed. The uninstaller takes it all back, the latest first, and an
// upgrade takes back what it does not note again. A note is a job, a key that tells it from that job's others, and values.
//: SsUndoNotSaved = Setup could not write %1, so uninstalling would leave changes behind.

type
  SsUndo_Entry = record
    Job, Key: String;
    Values: TArrayOfString;
    IsCurrent: Boolean;
  end;

var
  SsUndo_Entries: array of SsUndo_Entry;
  SsUndo_WasRead: Boolean;

// False if this version has no recipe for the job.
function SsUndo_Revert(Job, Key: String; Values: TArrayOfString): Boolean; forward;

// Empty if there is no uninstaller, or none yet.
function SsUndo_File: String;
begin
  Result := ExpandConstant('{uninstallexe}');
  if Result <> '' then Result := ChangeFileExt(Result, '.undo');
end;

function SsUndo_Escaped(Text: String): String;
begin
  StringChangeEx(Text, '%', '%25', True);
  StringChangeEx(Text, #9, '%09', True);
  StringChangeEx(Text, #10, '%0A', True);
  StringChangeEx(Text, #13, '%0D', True);
  Result := Text + #9;
end;

function SsUndo_Take(var Line: String): String;
var
  Text: String;
begin
  Text := Copy(Line, 1, Pos('' + #9, Line + #9) - 1);
  Delete(Line, 1, Length(Text) + 1);
  StringChangeEx(Text, '%0D', #13, True);
  StringChangeEx(Text, '%0A', #10, True);
  StringChangeEx(Text, '%09', #9, True);
  StringChangeEx(Text, '%25', '%', True);
  Result := Text;
end;

procedure SsUndo_Read;
var
  Lines, Values: TArrayOfString;
  Line: String;
  Index, Count: Integer;
begin
  if SsUndo_WasRead or (SsUndo_File = '') then Exit;
  SsUndo_WasRead := True;
  if not LoadStringsFromFile(SsUndo_File, Lines) then Exit;
  SetArrayLength(SsUndo_Entries, GetArrayLength(Lines));
  for Index := 0 to GetArrayLength(Lines) - 1 do begin
    Line := Lines[Index];
    SsUndo_Entries[Index].Job := SsUndo_Take(Line);
    SsUndo_Entries[Index].Key := SsUndo_Take(Line);
    SetArrayLength(Values, 0);
    while Line <> '' do begin
      Count := GetArrayLength(Values);
      SetArrayLength(Values, Count + 1);
      Values[Count] := SsUndo_Take(Line);
    end;
    SsUndo_Entries[Index].Values := Values;
  end;
end;

procedure SsUndo_Write;
var
  Lines: TArrayOfString;
  Index, Position, Count: Integer;
begin
  if SsUndo_File = '' then Exit;
  for Index := 0 to GetArrayLength(SsUndo_Entries) - 1 do
    if SsUndo_Entries[Index].Job <> '' then begin
      SetArrayLength(Lines, Count + 1);
      Lines[Count] := SsUndo_Escaped(SsUndo_Entries[Index].Job) + SsUndo_Escaped(SsUndo_Entries[Index].Key);
      for Position := 0 to GetArrayLength(SsUndo_Entries[Index].Values) - 1 do
        Lines[Count] := Lines[Count] + SsUndo_Escaped(SsUndo_Entries[Index].Values[Position]);
      Count := Count + 1;
    end;
  if (Count = 0) or IsUninstaller then
    DeleteFile(SsUndo_File)
  else if not SaveStringsToUTF8File(SsUndo_File, Lines, False) then
    SsRecipe_Fail('SsUndoNotSaved', [SsUndo_File]);
end;

function SsUndo_IndexOf(Job, Key: String): Integer;
var
  Wanted, Found: String;
begin
  SsUndo_Read;
  Wanted := AnsiLowercase(Key);
  for Result := GetArrayLength(SsUndo_Entries) - 1 downto 0 do begin
    Found := AnsiLowercase(SsUndo_Entries[Result].Key);
    if (SsUndo_Entries[Result].Job = Job) and (Found = Wanted) then Exit;
  end;
  Result := -1;
end;

// What this or an earlier install noted, such as the value that it replaced.
function SsUndo_Recall(Job, Key: String; var Values: TArrayOfString): Boolean;
var
  Index: Integer;
begin
  Index := SsUndo_IndexOf(Job, Key);
  Result := Index >= 0;
  if Result then Values := SsUndo_Entries[Index].Values;
end;

// Call it before the change, in the phase "configure".
procedure SsUndo_Note(Job, Key: String; Values: TArrayOfString);
var
  Index: Integer;
begin
  Index := SsUndo_IndexOf(Job, Key);
  if Index < 0 then begin
    Index := GetArrayLength(SsUndo_Entries);
    SetArrayLength(SsUndo_Entries, Index + 1);
  end;
  SsUndo_Entries[Index].Job := Job;
  SsUndo_Entries[Index].Key := Key;
  SsUndo_Entries[Index].Values := Values;
  SsUndo_Entries[Index].IsCurrent := True;
  SsUndo_Write;
end;

// Notes a command that takes the change back. Every version can run it, even one without the recipe.
procedure SsUndo_NoteCommand(Key, Path, Arguments: String);
begin
  SsUndo_Note('command', Key, [Path, Arguments]);
end;

function SsUndo_TakeBack(Entry: SsUndo_Entry): Boolean;
begin
  Log('Taking back: ' + Entry.Job + ' ' + Entry.Key);
  Result := True;
  if Entry.Job = 'command' then
    SsCommand_Run(Entry.Values[0], Entry.Values[1], SW_HIDE)
  else if Entry.Job = 'folder in list' then
    SsFolderList_TakeOut(StrToInt(Entry.Values[0]), Entry.Values[1], Entry.Values[2], Entry.Values[3], Entry.Values[4] = 'new')
  else if Entry.Job = 'registry value' then
    SsEarlierValue_Restore(StrToInt(Entry.Values[0]), Entry.Values[1], Entry.Values[2], Entry.Values[3], Entry.Values[4],
      Entry.Values[5], Entry.Values[6])
  else
    Result := SsUndo_Revert(Entry.Job, Entry.Key, Entry.Values);
  if not Result then Log('This version cannot take that back.');
end;

procedure SsUndo_TakeBackStale;
var
  Index: Integer;
begin
  SsUndo_Read;
  for Index := GetArrayLength(SsUndo_Entries) - 1 downto 0 do
    try
      if not SsUndo_Entries[Index].IsCurrent and (SsUndo_Entries[Index].Job <> '') then
        if SsUndo_TakeBack(SsUndo_Entries[Index]) then SsUndo_Entries[Index].Job := '';
    except
      SsRecipe_Report;
    end;
  SsUndo_Write;
end;
