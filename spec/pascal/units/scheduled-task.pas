// Tasks of the Task Scheduler. They are given as XML, as the switches of schtasks cut long commands and follow the locale.
//: SsScheduledTaskNotAdded = Setup could not add the scheduled task %1. schtasks ended with exit code %2.

function SsScheduledTask_Element(Name, Text: String): String;
begin
  StringChangeEx(Text, '&', '&amp;', True);
  StringChangeEx(Text, '<', '&lt;', True);
  StringChangeEx(Text, '>', '&gt;', True);
  if Text = '' then Result := '' else Result := '<' + Name + '>' + Text + '</' + Name + '>';
end;

function SsScheduledTask_User: String;
var
  Account: String;
begin
  Account := GetUserNameString;
  if GetEnv('USERDOMAIN') <> '' then Account := GetEnv('USERDOMAIN') + '\' + Account;
  Result := SsScheduledTask_Element('UserId', Account);
end;

// Only an administrator may watch for everyone's sign-in.
function SsScheduledTask_AtSignIn: String;
begin
  if IsAdminInstallMode then Result := '' else Result := SsScheduledTask_User;
  Result := '<LogonTrigger>' + Result + '</LogonTrigger>';
end;

function SsScheduledTask_Principal(RunAs: String): String;
begin
  if RunAs = 'system' then
    Result := '<UserId>S-1-5-18</UserId>'
  else if IsAdminInstallMode then
    Result := '<GroupId>S-1-5-32-545</GroupId>' // Users
  else
    Result := SsScheduledTask_User + '<LogonType>InteractiveToken</LogonType>';
  if RunAs = 'user' then
    Result := Result + '<RunLevel>LeastPrivilege</RunLevel>'
  else
    Result := Result + '<RunLevel>HighestAvailable</RunLevel>';
end;

procedure SsScheduledTask_Save(Path, Xml: String);
var
  Stream: TFileStream;
begin
  Xml := #$FEFF + Xml;
  Stream := TFileStream.Create(Path, fmCreate);
  try
    Stream.WriteBuffer(Xml, Length(Xml) * 2);
  finally
    Stream.Free;
  end;
end;

// RunAs is 'user', 'elevated' or 'system'. Trigger is XML.
procedure SsScheduledTask_Add(Name, Description, Path, Arguments, RunAs, Trigger: String);
var
  Schtasks, XmlFile, Named: String;
  Code: Integer;
begin
  // All users share one list of tasks.
  if not IsAdminInstallMode then Name := Name + ' (' + GetUserNameString + ')';
  Schtasks := ExpandConstant('{sys}\schtasks.exe');
  XmlFile := ExpandConstant('{tmp}\') + Name + ' task.xml';
  Named := ' /tn ' + SsCommand_Enclose(Name);
  SsScheduledTask_Save(XmlFile, '<?xml version="1.0" encoding="UTF-16"?>' +
    '<Task version="1.2" xmlns="http://schemas.microsoft.com/windows/2004/02/mit/task">' +
    '<RegistrationInfo>' + SsScheduledTask_Element('Description', Description) + '</RegistrationInfo>' +
    '<Triggers>' + Trigger + '</Triggers>' +
    '<Principals><Principal id="Author">' + SsScheduledTask_Principal(RunAs) + '</Principal></Principals>' +
    '<Settings><DisallowStartIfOnBatteries>false</DisallowStartIfOnBatteries>' +
    '<StopIfGoingOnBatteries>false</StopIfGoingOnBatteries><StartWhenAvailable>true</StartWhenAvailable>' +
    '<ExecutionTimeLimit>PT0S</ExecutionTimeLimit></Settings>' +
    '<Actions Context="Author"><Exec>' + SsScheduledTask_Element('Command', SsCommand_Enclose(Path)) +
    SsScheduledTask_Element('Arguments', Arguments) + SsScheduledTask_Element('WorkingDirectory', ExtractFileDir(Path)) +
    '</Exec></Actions></Task>');
  SsUndo_NoteCommand('delete task ' + Name, Schtasks, '/delete' + Named + ' /f');
  SsUndo_NoteCommand('end task ' + Name, Schtasks, '/end' + Named);
  Code := SsCommand_Run(Schtasks, '/create' + Named + ' /xml ' + SsCommand_Enclose(XmlFile) + ' /f', SW_HIDE);
  if Code <> 0 then SsRecipe_Fail('SsScheduledTaskNotAdded', [Name, IntToStr(Code)]);
  Log('Added the scheduled task ' + Name + '.');
end;
