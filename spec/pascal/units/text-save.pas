// Writes a text file whole or not at all.
//: SsTextSaveFailed = Setup could not save %1, and left it as it was.%n%n%2
//: SsTextSaveLetters = The encoding of %1 cannot hold some of the new letters, so Setup left it as it was.

function SsTextSave_ReplaceFile(Path, Replacement, Backup: String; Flags, Exclude, Reserved: Cardinal): BOOL;
  external 'ReplaceFileW@kernel32.dll stdcall';

// The engine's own routines see the 64-bit system folder in a 64-bit install, but a call into Windows does not.
function SsTextSave_Native(Path: String): String;
var
  System: String;
begin
  System := ExpandConstant('{sys}\');
  Result := Path;
  if Is64BitInstallMode and SameText(SsScan_Part(Path, 1, Length(System) + 1), System) then
    Result := ExpandConstant('{sysnative}\') + SsScan_Rest(Path, Length(System) + 1);
end;

// ReplaceFile keeps the file's permissions and attributes. Gives Windows' error code.
function SsTextSave_Swap(Path, Fresh: String): Integer;
var
  Backup: String;
begin
  Result := 0;
  Backup := GenerateUniqueName(ExtractFileDir(Path), '.old');
  if SsTextSave_ReplaceFile(SsTextSave_Native(Path), SsTextSave_Native(Fresh), SsTextSave_Native(Backup), 2, 0, 0) then
    DeleteFile(Backup)
  else begin
    Result := DLLGetLastError;
    if not FileExists(Path) then RenameFile(Backup, Path);
  end;
end;

procedure SsTextSave_Write(Path, Text: String; Form: SsTextFile_Form);
var
  Bytes: AnsiString;
  Fresh: String;
  Error: Integer;
begin
  if Form.HasMark then Text := SsScan_Letter($FEFF) + Text;
  Bytes := SsTextFile_Encode(Text, Form.Encoding);
  if SsTextFile_Decode(Bytes, Form.Encoding) <> Text then SsRecipe_Fail('SsTextSaveLetters', [Path]);
  Fresh := GenerateUniqueName(ExtractFileDir(Path), '.new');
  Error := 82; // ERROR_CANNOT_MAKE, as the engine keeps the real cause to itself
  if SaveStringToFile(Fresh, Bytes, False) then
    if FileExists(Path) then
      Error := SsTextSave_Swap(Path, Fresh)
    else if RenameFile(Fresh, Path) then
      Error := 0;
  if Error = 0 then Exit;
  DeleteFile(Fresh);
  SsRecipe_Fail('SsTextSaveFailed', [Path, SysErrorMessage(Error)]);
end;
