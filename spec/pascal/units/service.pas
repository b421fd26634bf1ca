// Creates, changes and removes the product's services.
//: SsServiceTaken = Another program has a service named %1 already.
//: SsServiceNotInstalled = Setup could not install the service %1.%n%n%2
//: SsServiceNotRemoved = The service %1 could not be removed.%n%n%2

function SsService_Create(Manager: THandle; Name, Title: String; Access, Kind, Start, OnError: Cardinal; Command: String;
  Group, Tag: Cardinal; Needs, Account, Password: String): THandle;
  external 'CreateServiceW@advapi32.dll stdcall';
function SsService_Change(Service: THandle; Kind, Start, OnError: Cardinal; Command: String; Group, Tag: Cardinal;
  Needs, Account, Password, Title: String): Integer;
  external 'ChangeServiceConfigW@advapi32.dll stdcall';
function SsService_SetText(Service: THandle; Level: Cardinal; var Text: String): Integer;
  external 'ChangeServiceConfig2W@advapi32.dll stdcall';
function SsService_SetNumber(Service: THandle; Level: Cardinal; var Number: Integer): Integer;
  external 'ChangeServiceConfig2W@advapi32.dll stdcall';
function SsService_Delete(Service: THandle): Integer;
  external 'DeleteService@advapi32.dll stdcall';

// People may install into a folder that holds other programs too.
function SsService_IsInOwn(Folder, Path: String): Boolean;
begin
  Result := (Folder <> '') and (Pos(SsSamePath_Plain(Folder), SsSamePath_Plain(Path)) = 1) and
    not SsSharedFolder_Is(Folder);
end;

// Whether a service of that name runs something other than this product's program.
function SsService_IsForeign(Name, Path: String): Boolean;
var
  Command, Found, Arguments: String;
begin
  Result := RegQueryStringValue(HKLM, SsServiceControl_Key + '\' + Name, 'ImagePath', Command);
  if not Result then Exit;
  SsCommand_Split(Command, Found, Arguments);
  Result := not SsSamePath_Are(Found, Path) and not SsService_IsInOwn(ExpandConstant('{app}'), Found) and
    not SsService_IsInOwn(SsInstalled_Folder, Found);
end;

procedure SsService_Release(Name, Path: String; IsWanted: Boolean; Seconds: Integer);
begin
  if not IsAdminInstallMode then Exit;
  if not SsService_IsForeign(Name, Path) then
    SsServiceControl_Stop(Name, Seconds)
  else if IsWanted then
    SsRecipe_Fail('SsServiceTaken', [Name]);
end;

procedure SsService_Require(Outcome: Cardinal; Name: String);
begin
  if Outcome = 0 then SsRecipe_Fail('SsServiceNotInstalled', [Name, SysErrorMessage(DLLGetLastError)]);
end;

// Start is 'automatic', 'delayed', 'manual' or 'disabled'. An empty password leaves an earlier one as it is.
procedure SsService_Install(Name, Title, Description, Path, Arguments, Start, Account, Password: String;
  Needs: TArrayOfString; Seconds: Integer);
var
  Manager, Service: THandle;
  Command, NeedList: String;
  Index, StartType, IsDelayed: Integer;
begin
  if not FileExists(Path) then SsRecipe_Fail('SsServiceNotInstalled', [Name, Path + ': ' + SysErrorMessage(2)]);
  Command := SsCommand_Enclose(Path);
  if Arguments <> '' then Command := Command + ' ' + Arguments;
  for Index := 0 to GetArrayLength(Needs) - 1 do
    NeedList := NeedList + Needs[Index] + #0;
  NeedList := NeedList + #0;
  if Start = 'disabled' then StartType := 4 else if Start = 'manual' then StartType := 3 else StartType := 2;
  if Start = 'delayed' then IsDelayed := 1;
  if (Pos('' + '\', Account) = 0) and (Pos('' + '@', Account) = 0) and (Account <> 'LocalSystem') then
    Account := '.\' + Account;

  // The commands serve a later version that has no service, and so none of this code.
  SsUndo_NoteCommand('delete service ' + Name, ExpandConstant('{sys}\sc.exe'), 'delete ' + SsCommand_Quote(Name));
  SsUndo_NoteCommand('stop service ' + Name, ExpandConstant('{sys}\net.exe'), 'stop ' + SsCommand_Quote(Name) + ' /y');
  SsUndo_Note('service', Name, [IntToStr(Seconds)]);
  Service := SsServiceControl_Open(Name, 2); // SERVICE_CHANGE_CONFIG
  try
    if Service <> 0 then
      SsService_Require(SsService_Change(Service, $10, StartType, 1, Command, 0, 0, NeedList, Account, Password, Title), Name)
    else begin
      Manager := SsServiceControl_OpenManager(0, 0, 3); // SC_MANAGER_CONNECT, SC_MANAGER_CREATE_SERVICE
      SsService_Require(Manager, Name);
      Service := SsService_Create(Manager, Name, Title, 2, $10, StartType, 1, Command, 0, 0, NeedList, Account, Password);
      SsService_Require(Service, Name);
    end;
    // An empty text would be passed as none, which means no change.
    Description := Description + #0;
    SsService_Require(SsService_SetText(Service, 1, Description), Name); // SERVICE_CONFIG_DESCRIPTION
    if (SsService_SetNumber(Service, 3, IsDelayed) = 0) and (IsDelayed = 1) then // SERVICE_CONFIG_DELAYED_AUTO_START_INFO
      Log('Windows did not take the delayed start: ' + SysErrorMessage(DLLGetLastError));
  finally
    if Service <> 0 then SsServiceControl_Close(Service);
    if Manager <> 0 then SsServiceControl_Close(Manager);
  end;
  Log('Installed the service ' + Name + '.');
end;

procedure SsService_RestartOnFailure(Name: String; Seconds: Integer);
var
  Code: Integer;
begin
  // Windows repeats the last action for all further failures.
  Code := SsCommand_Run(ExpandConstant('{sys}\sc.exe'),
    'failure ' + SsCommand_Quote(Name) + ' reset= 86400 actions= restart/' + IntToStr(Seconds * 1000), SW_HIDE);
  if Code <> 0 then SsRecipe_Fail('SsServiceNotInstalled', [Name, SysErrorMessage(Code)]);
end;

procedure SsService_StopNoted;
var
  Index: Integer;
begin
  SsUndo_Read;
  for Index := GetArrayLength(SsUndo_Entries) - 1 downto 0 do
    if SsUndo_Entries[Index].Job = 'service' then
      SsServiceControl_Stop(SsUndo_Entries[Index].Key, StrToInt(SsUndo_Entries[Index].Values[0]));
end;

procedure SsService_DropCommand(Key: String);
var
  Index: Integer;
begin
  Index := SsUndo_IndexOf('command', Key);
  if Index >= 0 then SsUndo_Entries[Index].Job := '';
end;

function SsService_Remove(Name: String; Seconds: Integer): Boolean;
var
  Service: THandle;
  Error: Integer;
begin
  Result := True;
  SsServiceControl_Stop(Name, Seconds);
  SsServiceControl_Forget(Name);
  Service := SsServiceControl_Open(Name, $10000); // DELETE
  if Service <> 0 then begin
    if SsService_Delete(Service) = 0 then Error := DLLGetLastError;
    SsServiceControl_Close(Service);
    if (Error <> 0) and (Error <> 1072) then // ERROR_SERVICE_MARKED_FOR_DELETE
      SsRecipe_Fail('SsServiceNotRemoved', [Name, SysErrorMessage(Error)]);
    Log('Removed the service ' + Name + '.');
  end;
  SsService_DropCommand('stop service ' + Name);
  SsService_DropCommand('delete service ' + Name);
end;
