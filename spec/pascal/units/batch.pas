// Values for a .bat or .cmd file. Its interpreter knows no way to escape a quote, and expands %NAME% even inside quotes.
//: SsBatchUnsafe = Setup cannot pass a value with a double quote, a percent sign or a line break to a script.

function SsBatch_Enclose(Text: String): String;
begin
  if Pos('' + '"', Text) + Pos('' + '%', Text) + Pos('' + #10, Text) + Pos('' + #13, Text) > 0 then
    SsRecipe_Fail('SsBatchUnsafe', []);
  Result := '"' + Text + '"';
end;

function SsBatch_Quote(Text: String): String;
begin
  if SsCommand_Quote(Text) = Text then Result := Text else Result := SsBatch_Enclose(Text);
end;

// The arguments with which cmd.exe runs a script from its own folder, whatever the PC's settings for it.
function SsBatch_Command(Path, Arguments: String): String;
begin
  if Pos('' + '%', Path) > 0 then Path := '.\' + ExtractFileName(Path);
  Result := '/d /v:off /s /c "' + SsBatch_Enclose(Path) + ' ' + Arguments + '"';
end;
