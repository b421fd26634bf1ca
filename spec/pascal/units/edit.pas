// Changes one file at a time, in memory, and saves it once all changes have worked. A format supplies the three routines
// below. The state of a place in the file is empty if it is absent, or else "=" and its source text.
//: SsEditNoFolder = Setup did not change "%1", as it does not know which folder that file is in.
//: SsEditBadValue = The value for "%2" cannot go into %1, so Setup left that file as it was.

type
  SsEdit_Checker = procedure(Path, Text: String);
  SsEdit_Reader = function(Text, Place: String): String;
  // Gives how many levels it made around the place, or -1 if there can be no such place. A removal also takes up to
  // Levels of them, while they are empty.
  SsEdit_Writer = function(var Text: String; Place, State: String; Levels: Integer): Integer;
  SsEdit_IfNoFile = (SsEdit_CreateFile, SsEdit_RequireFile, SsEdit_SkipFile);
  SsEdit_AtUninstall = (SsEdit_TakeBack, SsEdit_Leave, SsEdit_DeleteFile);
  SsEdit_Mode = (SsEdit_Always, SsEdit_IfMissing, SsEdit_MustExist);
  SsEdit_Note = record
    Key: String;
    Values: TArrayOfString;
  end;

var
  SsEdit_Format, SsEdit_Path, SsEdit_Text, SsEdit_Loaded: String;
  SsEdit_Check: SsEdit_Checker;
  SsEdit_Read: SsEdit_Reader;
  SsEdit_Write: SsEdit_Writer;
  SsEdit_Form: SsTextFile_Form;
  SsEdit_Notes: array of SsEdit_Note;

// Places can differ in letter case alone, which keys in the journal cannot.
function SsEdit_KeyOf(Place: String): String;
begin
  Result := SsEdit_Path + ' #' + SsScan_Part(GetSHA256OfUnicodeString(Place), 1, 17);
end;

// New values may be secret, so the journal gets only this.
function SsEdit_Fingerprint(State: String): String;
begin
  Result := GetSHA256OfUnicodeString(SsScan_WithoutSpace(State));
end;

function SsEdit_Recall(Place: String; var Values: TArrayOfString): Boolean;
var
  Index: Integer;
begin
  Result := SsUndo_Recall(SsEdit_Format, SsEdit_KeyOf(Place), Values);
  for Index := 0 to GetArrayLength(SsEdit_Notes) - 1 do
    if SsEdit_Notes[Index].Key = SsEdit_KeyOf(Place) then begin
      Values := SsEdit_Notes[Index].Values;
      Result := True;
    end;
end;

procedure SsEdit_Queue(Place: String; Values: TArrayOfString);
var
  Count: Integer;
begin
  Count := GetArrayLength(SsEdit_Notes);
  SetArrayLength(SsEdit_Notes, Count + 1);
  SsEdit_Notes[Count].Key := SsEdit_KeyOf(Place);
  SsEdit_Notes[Count].Values := Values;
end;

// How many letters two texts share at their starts or their ends, up to Most.
function SsEdit_Shared(First, Second: String; Most: Integer; AtEnd: Boolean): Integer;
var
  Count: Integer;
  IsShared: Boolean;
begin
  Result := 0;
  while Result < Most do begin
    Count := (Result + Most + 1) div 2;
    if AtEnd then
      IsShared := SsScan_Has(First, Length(First) - Count + 1, SsScan_Rest(Second, Length(Second) - Count + 1))
    else
      IsShared := SsScan_Has(First, 1, SsScan_Part(Second, 1, Count + 1));
    if IsShared then Result := Count else Most := Count - 1;
  end;
end;

// Notes two ways back: the place's earlier state, and the very letters, for a file that nobody has touched since.
procedure SsEdit_NoteChange(Place, Before, Earlier, Written: String; Levels: Integer);
var
  Known: TArrayOfString;
  IsKnown: Boolean;
  Most, Head, Tail: Integer;
begin
  IsKnown := SsEdit_Recall(Place, Known);
  if Before = SsEdit_Text then begin
    if IsKnown then SsEdit_Queue(Place, Known);
  end else if IsKnown and (Known[4] = SsEdit_Fingerprint(Earlier)) then
    SsEdit_Queue(Place, ['value', SsEdit_Path, Place, Known[3], SsEdit_Fingerprint(Written), Known[5], ''])
  else begin
    if IsKnown and (StrToInt(Known[5]) > Levels) then Levels := StrToInt(Known[5]);
    Most := Length(Before);
    if Length(SsEdit_Text) < Most then Most := Length(SsEdit_Text);
    Head := SsEdit_Shared(Before, SsEdit_Text, Most, False);
    Tail := SsEdit_Shared(Before, SsEdit_Text, Most - Head, True);
    // The journal is UTF-8, which cannot hold half a letter.
    if (Head > 0) and (Ord(Before[Head]) shr 10 = $36) then Head := Head - 1;
    if (Tail > 0) and (Ord(Before[Length(Before) - Tail + 1]) shr 10 = $37) then Tail := Tail - 1;
    SsEdit_Queue(Place, ['value', SsEdit_Path, Place, Earlier, SsEdit_Fingerprint(Written), IntToStr(Levels),
      GetSHA256OfUnicodeString(SsEdit_Text), IntToStr(Head + 1), IntToStr(Length(SsEdit_Text) - Tail + 1),
      SsScan_Part(Before, Head + 1, Length(Before) - Tail + 1)]);
  end;
end;

// False if there is no file to change.
function SsEdit_Open(Path: String; IfNoFile: SsEdit_IfNoFile): Boolean;
begin
  // An empty variable at the start of the path would lead to the root of the current drive.
  if ExtractFileDrive(Path) = '' then begin
    if IfNoFile <> SsEdit_SkipFile then SsRecipe_Fail('SsEditNoFolder', [Path]);
    Log('There is no folder for ' + Path + '.');
    Result := False;
    Exit;
  end;
  SsEdit_Path := ExpandFileName(Path);
  SetArrayLength(SsEdit_Notes, 0);
  SsEdit_Loaded := '';
  SsEdit_Form.Encoding := SsTextFile_Utf8;
  SsEdit_Form.HasMark := False;
  SsEdit_Form.IsPlain := True;
  if FileExists(Path) or (IfNoFile = SsEdit_RequireFile) then SsEdit_Loaded := SsTextFile_Load(Path, SsEdit_Form);
  SsEdit_Text := SsEdit_Loaded;
  if SsEdit_Check <> nil then SsEdit_Check(Path, SsEdit_Text);
  Result := FileExists(Path) or (IfNoFile <> SsEdit_SkipFile);
  if not Result then Log('There is no ' + Path + ' to change.');
end;

procedure SsEdit_Refuse(Place: String);
begin
  SsRecipe_Fail('SsEditBadValue', [SsEdit_Path, Place]);
end;

procedure SsEdit_Change(Place, State: String; Mode: SsEdit_Mode);
var
  Before, Earlier: String;
  Levels: Integer;
begin
  Before := SsEdit_Text;
  Earlier := SsEdit_Read(Before, Place);
  Levels := 0;
  if (Mode = SsEdit_MustExist) and (Earlier = '') then
    Levels := -1
  else if (State <> Earlier) and ((Mode <> SsEdit_IfMissing) or (Earlier = '')) then
    Levels := SsEdit_Write(SsEdit_Text, Place, State, 0);
  if Levels < 0 then SsRecipe_Fail('SsTextFileNoNode', [SsEdit_Path, Place]);
  SsEdit_NoteChange(Place, Before, Earlier, SsEdit_Read(SsEdit_Text, Place), Levels);
end;

// Source is in the file's own syntax.
procedure SsEdit_Set(Place, Source: String; Mode: SsEdit_Mode);
begin
  SsEdit_Change(Place, '=' + Source, Mode);
end;

procedure SsEdit_Remove(Place: String);
begin
  SsEdit_Change(Place, '', SsEdit_Always);
end;

// Notes a file or a folder that this install makes, or an earlier one made.
procedure SsEdit_NoteIfOurs(Sort, Path: String; IsNew: Boolean);
var
  Known: TArrayOfString;
begin
  if IsNew or SsUndo_Recall(SsEdit_Format, Path, Known) then SsUndo_Note(SsEdit_Format, Path, [Sort, Path]);
end;

procedure SsEdit_MakeFolder(Folder: String; IsNoted: Boolean);
begin
  if ExtractFileDir(Folder) = Folder then Exit;
  SsEdit_MakeFolder(ExtractFileDir(Folder), IsNoted);
  if IsNoted then SsEdit_NoteIfOurs('folder', Folder, not DirExists(Folder));
  CreateDir(Folder);
end;

procedure SsEdit_NoteDeletion(IsWanted: Boolean);
var
  Key: String;
  Index: Integer;
begin
  Key := SsEdit_Path + ' #all';
  Index := SsUndo_IndexOf(SsEdit_Format, Key);
  if IsWanted then
    SsUndo_Note(SsEdit_Format, Key, ['whole file', SsEdit_Path])
  else if (Index >= 0) and not SsUndo_Entries[Index].IsCurrent then
    // Only an earlier version wanted it.
    SsUndo_Note(SsEdit_Format, Key, ['kept']);
end;

// IfPlain is the encoding for the first letters beyond ASCII in a file.
procedure SsEdit_Save(AtUninstall: SsEdit_AtUninstall; IfPlain: SsTextFile_Encoding);
var
  Known: TArrayOfString;
  Index: Integer;
  IsNew: Boolean;
begin
  IsNew := not FileExists(SsEdit_Path);
  if IsNew and (SsEdit_Text = '') then Exit;
  SsEdit_MakeFolder(ExtractFileDir(SsEdit_Path), AtUninstall <> SsEdit_Leave);
  if SsEdit_Text = SsEdit_Loaded then
    Log(SsEdit_Path + ' needs no change.')
  else begin
    if SsEdit_Form.IsPlain and not SsTextFile_IsAscii(SsEdit_Text) then begin
      SsEdit_Form.Encoding := IfPlain;
      SsEdit_Form.HasMark := IfPlain = SsTextFile_Utf16;
    end;
    SsTextSave_Write(SsEdit_Path, SsEdit_Text, SsEdit_Form);
    Log('Changed ' + SsEdit_Path + '.');
  end;
  SsEdit_NoteDeletion(AtUninstall = SsEdit_DeleteFile);
  if AtUninstall = SsEdit_TakeBack then SsEdit_NoteIfOurs('file', SsEdit_Path, IsNew);
  for Index := 0 to GetArrayLength(SsEdit_Notes) - 1 do
    if AtUninstall = SsEdit_TakeBack then
      SsUndo_Note(SsEdit_Format, SsEdit_Notes[Index].Key, SsEdit_Notes[Index].Values)
    else if SsUndo_Recall(SsEdit_Format, SsEdit_Notes[Index].Key, Known) then
      // An earlier version's note must not take back what is now to stay.
      SsUndo_Note(SsEdit_Format, SsEdit_Notes[Index].Key, ['kept', '', '', '', '', '0']);
end;

procedure SsEdit_RevertValue(Note: TArrayOfString);
begin
  if Note[6] = GetSHA256OfUnicodeString(SsEdit_Text) then
    SsScan_Splice(SsEdit_Text, StrToInt(Note[7]), StrToInt(Note[8]), Note[9])
  else if Note[4] <> SsEdit_Fingerprint(SsEdit_Read(SsEdit_Text, Note[2])) then
    Log('It has been changed since, and stays.')
  else if SsEdit_Write(SsEdit_Text, Note[2], Note[3], StrToInt(Note[5])) < 0 then begin
    Log('Its place is gone.');
    Exit;
  end;
  if SsEdit_Text <> SsEdit_Loaded then SsTextSave_Write(SsEdit_Path, SsEdit_Text, SsEdit_Form);
end;

function SsEdit_Revert(Note: TArrayOfString): Boolean;
begin
  Result := True;
  if Note[0] = 'folder' then
    SsPlainFolder_RemoveIfEmpty(Note[1])
  else if Note[0] = 'whole file' then begin
    if IsUninstaller then DeleteFile(Note[1]) else Result := False;
  end else if (Note[0] <> 'kept') and SsEdit_Open(Note[1], SsEdit_SkipFile) then
    if Note[0] = 'value' then
      SsEdit_RevertValue(Note)
    else if SsScan_Replaced(SsScan_WithoutSpace(SsEdit_Text), '{}', '') = '' then
      DeleteFile(Note[1])
    else
      Log('Others have added to it, so it stays.');
end;
