// Kind is 'text' or 'expanding'.
procedure SsEnvironmentValue_Set(ForEveryone: Boolean; Name, Kind, Value: String; KeepsTheirs: Boolean);
begin
  if Value = '' then
    Log('There is no value to give ' + Name + '.')
  else if KeepsTheirs and SsWindowsSetting_IsTheirs(ForEveryone, SsEnvironment_Key(ForEveryone), Name) then
    Log(Name + ' is set already, and stays as it is.')
  else
    SsWindowsSetting_Replace(ForEveryone, SsEnvironment_Key(ForEveryone), Name, Kind, Value);
end;
