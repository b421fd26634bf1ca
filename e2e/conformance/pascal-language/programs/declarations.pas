type
  TUnused = record A: Byte; end; TUnusedList = array of TUnused; TUsed = record a, a: Word; end;
  TUsedList = array of TUsed;
  TAlias = TUsed; TNumber = DWORD; TEmpty = array[1..0] of Byte; TSized = array[-1..2 * 3] of array of TAlias;
  TCompare = function(const A, B: String; var N: Integer; out Done: Boolean): TNumber; TAction = procedure();
  THolder = record Run: TAction; Kind: (First, Second); Inner: record X: Currency; end; end;
const mbMine = 1; TUsed = 2;
var
  Unused: array of TUnused; Again: array of TUnused; Used: TAlias; List: array of TUsed; Names: array of String;
  Any: array of Variant; Wide: array of UnicodeString; Empty: TEmpty; Sized: TSized; Holder: THolder;
  Compare: TCompare; Inline: procedure(X: Integer); Actions: array of TAction; TEmpty: Integer; Sleep: Integer;
procedure Later(First1: Integer; var Items: array of TUsed); forward;
function Log(S: String): Integer; begin Result := Sleep; end;
function Comparer(const X, Y: String; var N: Integer; out Done: Boolean): Cardinal; export; begin Done := True end;
procedure Act; begin Later(1, List); Log('mine'); end;
function Pick(): TAction; begin Result := @Act; end;
procedure Later(Renamed: Integer; var Others: array of TUsed);
var Names: Integer; var Beep, Done: Boolean; Mode: (Up, Down);
begin
  Names := First1; Items := List; Mode := Down; Compare := @Comparer; Names := Compare('a', 'bc', Names, Done);
  Holder.Run := @Act; Holder.Run(); Holder.Run^; Actions[Names + 1](); Pick()(); Actions[0] := Pick; Inline(1);
  Compare := nil; Done := Compare = nil; Done := nil <> Holder.Run; Done := Compare = Compare; Holder.Kind := Second;
  Names := CreateCallback(@Comparer); Compare^('a', 'b', Names, Beep); Used := Used; Done := Used = Used;
end;
procedure Twins(a, a: Integer); begin a := 1; end;
procedure Plain; external 'Plain@plain.dll';
function Full(A: PAnsiChar; var B: TUnused; const C: Int64): BOOL;
  external 'Full@files:full.dll,other.dll CDECL delayload loadwithalteredsearchpath setuponly';
procedure Quoted; external 'Name@8@"{app}\my lib.dll" pascal uninstallonly';
procedure QuotedAlone; external 'A@"a.dll"';
procedure Phase; external 'A@a.dll setuponly';
procedure Trailing; external 'Größe''s@ü.dll register  ';
type TLast = Integer;
<event('InitializeWizard')> procedure Early; forward;
const Which = 'Initialize' + 'Setup';
<Event(Which)> function Second1: Boolean; var U: TUnused; begin Result := Full('a', U, 1); Plain; end;
procedure Early; begin end;
type procedure AfterEmptySection; begin end;
function Wanted(Name: String; Count: TLast; Flag: Boolean): Boolean; begin end;
function Folder(Param: String): String; begin end;
function GetVersion: Boolean; external 'GetVersion@kernel32.dll';
end.
[Dirs]
Name: {code:Folder|a}\{code:GetEnv|b}; Check: IsWin64 and Wanted('a', 1, True) or not GetVersion
Name: {app}; Check: DirExists('a'); BeforeInstall: Act; AfterInstall: Abort
