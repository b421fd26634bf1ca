// Fields and variables, by name. A value follows what it is made of until someone enters it, or until Setup starts
// to change the machine: from then on it stays as it is.

type
  SsVar_Entry = record
    Name, Value: String;
    IsEntered, IsFrozen: Boolean;
  end;

var
  SsVar_Entries: array of SsVar_Entry;
  SsVar_IsInstalling: Boolean;

// The value if nobody enters one: from its switch, from memory, from its sources, or else its default.
function SsVar_Default(Name: String): String; forward;
procedure SsVar_FreezeAll; forward;

function SsVar_IndexOf(Name: String): Integer;
begin
  Result := 0;
  while (Result < GetArrayLength(SsVar_Entries)) and not SameText(SsVar_Entries[Result].Name, Name) do
    Result := Result + 1;
  if Result = GetArrayLength(SsVar_Entries) then begin
    SetArrayLength(SsVar_Entries, Result + 1);
    SsVar_Entries[Result].Name := Name;
  end;
end;

function SsVar_IsEntered(Name: String): Boolean;
var
  Index: Integer;
begin
  Index := SsVar_IndexOf(Name);
  Result := SsVar_Entries[Index].IsEntered;
end;

function SsVar_Get(Name: String): String;
var
  Index: Integer;
begin
  Index := SsVar_IndexOf(Name);
  if SsVar_Entries[Index].IsEntered or SsVar_Entries[Index].IsFrozen then
    Result := SsVar_Entries[Index].Value
  else
    Result := SsVar_Default(Name);
end;

procedure SsVar_Thaw;
var
  Index: Integer;
begin
  if SsVar_IsInstalling then Exit;
  for Index := 0 to GetArrayLength(SsVar_Entries) - 1 do
    SsVar_Entries[Index].IsFrozen := False;
end;

procedure SsVar_Set(Name, Value: String);
var
  Index: Integer;
begin
  Index := SsVar_IndexOf(Name);
  if SsVar_Entries[Index].Value <> Value then SsVar_Thaw;
  SsVar_Entries[Index].Value := Value;
  SsVar_Entries[Index].IsEntered := True;
end;

// Forgets what was entered.
procedure SsVar_Reset(Name: String);
var
  Index: Integer;
begin
  Index := SsVar_IndexOf(Name);
  SsVar_Entries[Index].IsEntered := False;
  SsVar_Entries[Index].IsFrozen := False;
end;

procedure SsVar_Freeze(Name: String);
var
  Index: Integer;
  Value: String;
begin
  Index := SsVar_IndexOf(Name);
  try
    Value := SsVar_Get(Name);
    SsVar_Entries[Index].Value := Value;
    SsVar_Entries[Index].IsFrozen := True;
  except
    // This PC may never need the value. If it does, the error comes again there.
    Log(Name + ' has no value: ' + GetExceptionMessage);
  end;
end;

// For constants that the engine knows only late, or only in Setup.
function SsVar_ExpandIfKnown(Constant: String): String;
begin
  try
    Result := ExpandConstant(Constant);
  except
    Result := '';
  end;
end;

<event('PrepareToInstall')>
function SsVar_PrepareToInstall(var NeedsRestart: Boolean): String;
begin
  SsVar_FreezeAll;
  Result := '';
end;

<event('BackButtonClick')>
function SsVar_BackButtonClick(CurPageID: Integer): Boolean;
begin
  SsVar_Thaw;
  Result := True;
end;

<event('CurStepChanged')>
procedure SsVar_CurStepChanged(CurStep: TSetupStep);
begin
  if CurStep <> ssInstall then Exit;
  SsVar_FreezeAll;
  SsVar_IsInstalling := True;
end;

<event('InitializeUninstall')>
function SsVar_InitializeUninstall: Boolean;
begin
  SsVar_FreezeAll;
  SsVar_IsInstalling := True;
  Result := True;
end;
