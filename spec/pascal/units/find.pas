// For the author's code: controls and pages, by name. They exist from InitializeWizard on.

function SsFind_ControlNumber(Name: String): Integer; forward;
function SsFind_PageNumber(Name: String): Integer; forward;

// The control of a field, or one that has a name in code. Of several parts, such as a box and its button, the first.
function SsFind_Control(Name: String): TControl;
var
  Id, I: Integer;
begin
  Result := nil;
  Id := SsFind_ControlNumber(Name);
  for I := GetArrayLength(SsControl_Parts) - 1 downto 0 do
    if SsControl_Parts[I].Id = Id then
      Result := SsControl_Parts[I].Control;
  if Result = nil then
    RaiseException('The wizard has no control named ' + Name + ' at this point.');
end;

// The ID of one of your pages, to compare with CurPageID or to give to PageFromID.
function SsFind_PageID(Name: String): Integer;
begin
  Result := SsFind_PageNumber(Name);
  if Result = 0 then
    RaiseException('The wizard has no page named ' + Name + ' at this point.');
end;
