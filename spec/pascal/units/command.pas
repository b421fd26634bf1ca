// The one way from text into a command line, and to running one.
//: SsCommandNotStarted = Setup could not start %1.%n%n%2

// Puts quotes around a text, so that a program reads it as one argument.
function SsCommand_Enclose(Text: String): String;
var
  Index, Backslashes: Integer;
begin
  Result := '"';
  Backslashes := 0;
  for Index := 1 to Length(Text) do begin
    if Text[Index] = '"' then Result := Result + StringOfChar('\', Backslashes + 1);
    if Text[Index] = '\' then Backslashes := Backslashes + 1 else Backslashes := 0;
    Result := Result + Text[Index];
  end;
  Result := Result + StringOfChar('\', Backslashes) + '"';
end;

// The same, but a plain word stays bare: some programs take no quotes around a switch or a number.
function SsCommand_Quote(Text: String): String;
var
  Index: Integer;
begin
  Result := Text;
  for Index := 1 to Length(Text) do
    case Text[Index] of
      'a'..'z', 'A'..'Z', '0'..'9', '_', '-', '.', ':', '/': ;
      '\': if Index = Length(Text) then Result := '';
    else
      Result := '';
    end;
  if Result = '' then Result := SsCommand_Enclose(Text);
end;

// Parts a command from the registry. Without quotes, the program is the shortest start that names a file.
procedure SsCommand_Split(Command: String; var Path, Arguments: String);
var
  Count: Integer;
  Start: String;
begin
  Command := Trim(Command);
  if Pos('' + '"', Command) = 1 then begin
    Delete(Command, 1, 1);
    Count := Pos('' + '"', Command + '"') - 1;
  end else begin
    Count := 0;
    repeat
      Count := Count + 1;
      Start := Copy(Command, 1, Count);
    until (Count >= Length(Command)) or ((Command[Count + 1] = ' ') and
      (SameText(ExtractFileExt(Start), '.exe') or (Pos('' + '\', Start) = 0) or FileExists(Start)));
  end;
  Path := Copy(Command, 1, Count);
  Delete(Command, 1, Count + 1);
  Arguments := Trim(Command);
end;

// Why a program did not start. Windows leaves a gap for its name in some of these texts.
function SsCommand_Reason(Path: String; Code: Integer): String;
begin
  Result := FmtMessage(SysErrorMessage(Code), [ExtractFileName(Path)]);
end;

// Waits for the program and gives its exit code. Arguments may hold secrets, so they stay out of the log.
function SsCommand_Run(Path, Arguments: String; Window: Integer): Integer;
var
  Code: Integer;
begin
  if not Exec(Path, Arguments, '', Window, ewWaitUntilTerminated, Code) then
    SsRecipe_Fail('SsCommandNotStarted', [Path, SsCommand_Reason(Path, Code)]);
  Log(Path + ' ended with exit code ' + IntToStr(Code) + '.');
  Result := Code;
end;
