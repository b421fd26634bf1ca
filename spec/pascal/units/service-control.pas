// Stops and starts services, and waits for them.
//: SsServiceControlStopping = Stopping the service %1...
//: SsServiceControlStarting = Starting the service %1...
//: SsServiceControlNoAccess = Setup could not reach the service %1.%n%n%2
//: SsServiceControlNotStopped = The service %1 did not stop.%n%n%2
//: SsServiceControlNotStarted = The service %1 did not start.%n%n%2

type
  SsServiceControl_Status = record
    Kind, State, Accepted, ExitCode, OwnExitCode, CheckPoint, WaitHint, ProcessId, Flags: Cardinal;
  end;

const
  SsServiceControl_Key = 'SYSTEM\CurrentControlSet\Services';
  SsServiceControl_Stopped = 1;
  SsServiceControl_Starting = 2;
  SsServiceControl_Stopping = 3;
  SsServiceControl_Running = 4;
  SsServiceControl_TimedOut = 1053;

var
  SsServiceControl_Interrupted: TArrayOfString;

function SsServiceControl_OpenManager(Machine, Database, Access: Cardinal): THandle;
  external 'OpenSCManagerW@advapi32.dll stdcall';
function SsServiceControl_OpenService(Manager: THandle; Name: String; Access: Cardinal): THandle;
  external 'OpenServiceW@advapi32.dll stdcall';
function SsServiceControl_Close(Handle: THandle): Integer;
  external 'CloseServiceHandle@advapi32.dll stdcall';
function SsServiceControl_Query(Service: THandle; Level: Cardinal; var Status: SsServiceControl_Status; Size: Cardinal;
  var Needed: Cardinal): Integer;
  external 'QueryServiceStatusEx@advapi32.dll stdcall';
function SsServiceControl_Send(Service: THandle; Control: Cardinal; var Status: SsServiceControl_Status): Integer;
  external 'ControlService@advapi32.dll stdcall';
function SsServiceControl_Launch(Service: THandle; Count, Arguments: Cardinal): Integer;
  external 'StartServiceW@advapi32.dll stdcall';

// 0 if there is no such service.
function SsServiceControl_Open(Name: String; Access: Cardinal): THandle;
var
  Manager: THandle;
  Error: Integer;
begin
  Result := 0;
  Manager := SsServiceControl_OpenManager(0, 0, 1); // SC_MANAGER_CONNECT
  if Manager <> 0 then Result := SsServiceControl_OpenService(Manager, Name, Access);
  Error := DLLGetLastError;
  SsServiceControl_Close(Manager);
  if (Result = 0) and (Error <> 1060) then // ERROR_SERVICE_DOES_NOT_EXIST
    SsRecipe_Fail('SsServiceControlNoAccess', [Name, SysErrorMessage(Error)]);
end;

function SsServiceControl_State(Service: THandle; var Status: SsServiceControl_Status): Cardinal;
var
  Needed: Cardinal;
begin
  if SsServiceControl_Query(Service, 0, Status, 36, Needed) = 0 then RaiseException(SysErrorMessage(DLLGetLastError));
  Result := Status.State;
end;

procedure SsServiceControl_Halt(Service: THandle; Name: String; Seconds: Integer);
var
  Status: SsServiceControl_Status;
  Process: THandle;
  Round, Error: Integer;
begin
  SsServiceControl_State(Service, Status);
  // A service says that it has stopped while its process still locks its files. A shared process goes on.
  if (Status.Kind and $10) <> 0 then Process := SsPause_OpenProcess($100000, 0, Status.ProcessId); // SYNCHRONIZE
  Error := SsServiceControl_TimedOut;
  try
    for Round := 0 to Seconds * 10 do begin
      case SsServiceControl_State(Service, Status) of
        SsServiceControl_Stopped: if (Process = 0) or SsPause_HasEnded(Process) then Exit;
        SsServiceControl_Starting, SsServiceControl_Stopping: ;
      else
        if SsServiceControl_Send(Service, 1, Status) = 0 then Error := DLLGetLastError; // SERVICE_CONTROL_STOP
      end;
      SsPause_For(100);
    end;
    SsRecipe_Fail('SsServiceControlNotStopped', [Name, SysErrorMessage(Error)]);
  finally
    if Process <> 0 then SsPause_Close(Process);
  end;
end;

// Windows stops no service that a running one needs, so those go first.
procedure SsServiceControl_Stop(Name: String; Seconds: Integer);
var
  Service: THandle;
  Status: SsServiceControl_Status;
  Others: TArrayOfString;
  Needs: String;
  Index: Integer;
begin
  Service := SsServiceControl_Open(Name, $24); // SERVICE_QUERY_STATUS, SERVICE_STOP
  if Service = 0 then Exit;
  try
    if SsServiceControl_State(Service, Status) = SsServiceControl_Stopped then Exit;
    RegGetSubkeyNames(HKLM, SsServiceControl_Key, Others);
    for Index := 0 to GetArrayLength(Others) - 1 do
      if RegQueryMultiStringValue(HKLM, SsServiceControl_Key + '\' + Others[Index], 'DependOnService', Needs) then
        if Pos(AnsiLowercase(#0 + Name + #0), AnsiLowercase(#0 + Needs + #0)) > 0 then
          SsServiceControl_Stop(Others[Index], Seconds);
    SsRecipe_Status(SsRecipe_Text('SsServiceControlStopping', [Name]));
    SsServiceControl_Halt(Service, Name, Seconds);
    Log('The service ' + Name + ' has stopped.');
    Index := GetArrayLength(SsServiceControl_Interrupted);
    SetArrayLength(SsServiceControl_Interrupted, Index + 1);
    SsServiceControl_Interrupted[Index] := Name;
  finally
    SsServiceControl_Close(Service);
  end;
end;

procedure SsServiceControl_Forget(Name: String);
var
  Index: Integer;
begin
  for Index := 0 to GetArrayLength(SsServiceControl_Interrupted) - 1 do
    if SameText(SsServiceControl_Interrupted[Index], Name) then SsServiceControl_Interrupted[Index] := '';
end;

procedure SsServiceControl_Run(Name: String; Seconds: Integer);
var
  Service: THandle;
  Status: SsServiceControl_Status;
  Round, Error: Integer;
begin
  SsServiceControl_Forget(Name);
  Service := SsServiceControl_Open(Name, $14); // SERVICE_QUERY_STATUS, SERVICE_START
  try
    if SsServiceControl_Launch(Service, 0, 0) = 0 then Error := DLLGetLastError;
    if (Error <> 0) and (Error <> 1056) then // ERROR_SERVICE_ALREADY_RUNNING
      SsRecipe_Fail('SsServiceControlNotStarted', [Name, SysErrorMessage(Error)]);
    while (SsServiceControl_State(Service, Status) = SsServiceControl_Starting) and (Round < Seconds * 10) do begin
      SsPause_For(100);
      Round := Round + 1;
    end;
    if Status.State <> SsServiceControl_Running then begin
      if Status.State = SsServiceControl_Starting then Error := SsServiceControl_TimedOut else Error := Status.ExitCode;
      if Error = 0 then Error := 1062; // ERROR_SERVICE_NOT_ACTIVE
      SsRecipe_Fail('SsServiceControlNotStarted', [Name, SysErrorMessage(Error)]);
    end;
    Log('The service ' + Name + ' is running.');
  finally
    SsServiceControl_Close(Service);
  end;
end;

procedure SsServiceControl_Start(Name: String; Seconds: Integer);
begin
  SsRecipe_Status(SsRecipe_Text('SsServiceControlStarting', [Name]));
  SsServiceControl_Run(Name, Seconds);
end;

// What was running goes on running, also after a cancelled or failed attempt.
<event('DeinitializeSetup')>
procedure SsServiceControl_Resume;
var
  Index: Integer;
begin
  for Index := GetArrayLength(SsServiceControl_Interrupted) - 1 downto 0 do
    try
      if SsServiceControl_Interrupted[Index] <> '' then SsServiceControl_Run(SsServiceControl_Interrupted[Index], 30);
    except
      Log(GetExceptionMessage);
    end;
end;

<event('DeinitializeUninstall')>
procedure SsServiceControl_DeinitializeUninstall;
begin
  SsServiceControl_Resume;
end;
