// For the author's code: fields and variables, by name.

type
  SsValue_TAction = procedure;

var
  // Set only while there is a page to show values on.
  SsValue_OnSet: SsValue_TAction;

procedure SsValue_Show; forward;

// The value of a field or a variable. A check box has '1' or '0'.
function SsValue_Get(Name: String): String;
begin
  Result := SsVar_Get(Name);
end;

// Sets a field or a variable as if someone had entered the value. The page follows.
procedure SsValue_Set(Name, Value: String);
begin
  SsVar_Set(Name, Value);
  if SsValue_OnSet <> nil then
    SsValue_OnSet();
end;

procedure SsValue_ShowOnce;
begin
  // Showing a page asks its conditions, which may set values too.
  SsValue_OnSet := nil;
  try
    SsValue_Show;
  finally
    SsValue_OnSet := @SsValue_ShowOnce;
  end;
end;

<event('CurPageChanged')>
procedure SsValue_CurPageChanged(CurPageID: Integer);
begin
  SsValue_OnSet := @SsValue_ShowOnce;
end;

<event('DeinitializeSetup')>
procedure SsValue_DeinitializeSetup;
begin
  SsValue_OnSet := nil;
end;
