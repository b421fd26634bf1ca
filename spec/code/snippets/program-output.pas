// Run a program and read its output
// Waits for a hidden program, and gives the lines that it printed.
//
// Put quotes around any argument that may hold a space.

// False if the program did not start or its exit code is not 0. The log says which.
function ReadOutput(Path, Arguments: String; var Lines: TArrayOfString): Boolean;
var
  Output: TExecOutput;
  ExitCode: Integer;
begin
  Result := ExecAndCaptureOutput(Path, Arguments, '', SW_SHOWNORMAL, ewWaitUntilTerminated, ExitCode, Output);
  Lines := Output.StdOut;
  if not Result then
    Log(Path + ' did not start: ' + SysErrorMessage(ExitCode))
  else if ExitCode <> 0 then
    Log(Path + ' ended with exit code ' + IntToStr(ExitCode) + ': ' + StringJoin(' ', Output.StdErr));
  Result := Result and (ExitCode = 0) and not Output.Error;
end;
