; bytecode.txt is what the official compiler makes of this script, in base 64.
[Setup]
AppName=Sample
AppVersion=1
CreateAppDir=no

[Code]
type
  TRow = record Cells: array[1..2] of Byte; Styles: TFontStyles; end;
var
  Row: TRow;

function Ticks(var Count: Int64): BOOL; external 'QueryPerformanceCounter@kernel32.dll stdcall delayload';

<event('NextButtonClick')>
function Next(Page: Integer): Boolean;
var
  Count: Int64;
begin
  Count := -5000000000;
  Row.Styles := [fsBold, fsUnderline];
  while not (Page > 2.5) do
    try
      Row.Cells[Page] := Page shl 1;
    finally
      Ticks(Count);
    end;
  WizardForm.TasksList.ItemCaption[0] := 'It''s €'#27;
  Result := True;
end;
