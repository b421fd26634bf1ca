// The marks that Windows leaves when it waits for a restart.
const
  SsRestart_Control = 'SYSTEM\CurrentControlSet\Control\';
  SsRestart_Windows = 'SOFTWARE\Microsoft\Windows\CurrentVersion\';
  SsRestart_Netlogon = 'SYSTEM\CurrentControlSet\Services\Netlogon';

function SsRestart_ForRenames: Boolean;
begin
  Result := SsFact_Value(HKLM, 64, SsRestart_Control + 'Session Manager', 'PendingFileRenameOperations') +
    SsFact_Value(HKLM, 64, SsRestart_Control + 'Session Manager', 'PendingFileRenameOperations2') <> '';
end;

function SsRestart_ForUpdate: Boolean;
begin
  Result := SsFact_HasKey(HKLM, 64, SsRestart_Windows + 'WindowsUpdate\Auto Update\RebootRequired');
end;

function SsRestart_ForServicing: Boolean;
begin
  Result := SsFact_HasKey(HKLM, 64, SsRestart_Windows + 'Component Based Servicing\RebootPending');
end;

function SsRestart_ForDomainJoin: Boolean;
begin
  Result := SsFact_WasTrue('domain join',
    SsRegistry_HasKey(HKLM, 64, SsRestart_Netlogon + '\JoinDomain') or
    SsRegistry_HasKey(HKLM, 64, SsRestart_Netlogon + '\AvoidSpnSet') or
    (SsRegistry_Value(HKLM, 64, SsRestart_Netlogon, 'JoinDomain') <> '') or
    (SsRegistry_Value(HKLM, 64, SsRestart_Netlogon, 'AvoidSpnSet') <> ''));
end;

function SsRestart_ForComputerName: Boolean;
var
  Active, Next: String;
begin
  Active := SsFact_Value(HKLM, 64, SsRestart_Control + 'ComputerName\ActiveComputerName', 'ComputerName');
  Next := SsFact_Value(HKLM, 64, SsRestart_Control + 'ComputerName\ComputerName', 'ComputerName');
  Result := (Active <> '') and (Next <> '') and not SameText(Active, Next);
end;
