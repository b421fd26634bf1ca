// Log a value
// Writes a value to Setup's log, with its spaces and line breaks made visible.
//
// Start Setup with /LOG=setup.log to get the log. Keep passwords out of it.

procedure LogValue(Name, Value: String);
begin
  StringChangeEx(Value, #13, '<CR>', True);
  StringChangeEx(Value, #10, '<LF>', True);
  Log(Name + ' = "' + Value + '"');
end;

<event('CurStepChanged')>
procedure LogValues(CurStep: TSetupStep);
begin
  if CurStep = ssInstall then LogValue('Install folder', ExpandConstant('{app}'));
end;
