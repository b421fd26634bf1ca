[Setup]
AppName=Code probe
AppVersion=1
DefaultDirName=C:\CodeProbe
Compression=none
InternalCompressLevel=none

[Files]
Source: "payload.txt"; DestDir: "{app}"; DestName: "{code:NameOf|kept}"; Check: IsWanted(2, 'yes') and not Never; \
  BeforeInstall: NoteFile('before'); AfterInstall: NoteFile('after')
Source: "payload.txt"; DestDir: "{app}"; DestName: "skipped.txt"; Check: IsWanted(3, 'yes')

[Code]
type
  TColour = (Red, Green, Blue);
  TColours = set of TColour;
  TItem = record
    Name: String;
    Sizes: array[1..3] of Integer;
  end;
  TTransform = function(Value: Integer): Integer;
  TSystemTime = record
    Year, Month, DayOfWeek, Day, Hour, Minute, Second, Milliseconds: Word;
  end;
  IPersistFile = interface(IUnknown)
    '{0000010B-0000-0000-C000-000000000046}'
    function GetClassID(out ClassID: TGUID): HResult;
  end;

var
  Trail: String;

function MulDiv(Number, Numerator, Denominator: Integer): Integer; external 'MulDiv@kernel32.dll stdcall';
function TextLength(Text: AnsiString): Integer; external 'strlen@msvcrt.dll cdecl';
function ToSystemTime(var Time: TFileTime; var Parts: TSystemTime): BOOL;
  external 'FileTimeToSystemTime@kernel32.dll stdcall';
function CallWindowProc(Callback: LongWord; A, B, C, D: Integer): Integer;
  external 'CallWindowProcW@user32.dll stdcall';
procedure Absent; external 'Absent@no-such-library.dll stdcall delayload';

procedure Note(const Name: String; const Value: Variant);
var
  Text: String;
begin
  Text := Value;
  SaveStringsToUTF8FileWithoutBOM('C:\notes.txt', [Name + '=' + Text], True);
end;

function Factorial(N: Integer): Int64;
begin
  if N <= 1 then Result := 1 else Result := Factorial(N - 1) * N;
end;

function Mark(const Text: String; Answer: Boolean): Boolean;
begin
  Trail := Trail + Text;
  Result := Answer;
end;

procedure Numbers;
var
  Seven: Integer;
  Small: Byte;
begin
  Seven := 7;
  Small := 250;
  Small := Small + 10;
  Note('precedence', 2 + Seven * 3 - 8 div 4);
  Note('remainder', -Seven mod 4);
  Note('bits', (Seven shl 4) xor $0F);
  Note('wrapped', Small);
  Note('factorial', IntToStr(Factorial(20)));
  Note('real', Round(Seven / 2.0 * 100));
  Trail := '';
  if (Mark('a', False) and Mark('b', True)) or Mark('c', True) or Mark('d', True) then Note('short-circuit', Trail);
end;

procedure Texts;
var
  Text: String;
begin
  Text := 'Grüße, ' + #$8A9E + '!';
  Text[1] := 'g';
  Note('text', Text);
  Note('searched', Copy(Text, Pos(',', Text) + 2, 1) + IntToStr(Length(Text)));
  Note('formatted', Format('%s-%.3d-%x', ['id', 7, 255]));
  case Uppercase('beta') of
    'ALPHA': Note('case', 1);
    'GAMMA', 'BETA': Note('case', 2);
  else
    Note('case', 3);
  end;
end;

function Twice(Value: Integer): Integer;
begin
  Result := Value * 2;
end;

procedure Swap(var A, B: Integer);
var
  Held: Integer;
begin
  Held := A;
  A := B;
  B := Held;
end;

procedure Structures;
var
  Items: array of TItem;
  Transform: TTransform;
  Colours: TColours;
  Colour: TColour;
  I: Integer;
begin
  SetArrayLength(Items, 2);
  Transform := @Twice;
  for I := 1 to 3 do Items[0].Sizes[I] := Transform(I);
  Items[1] := Items[0];
  with Items[1] do Name := 'copy';
  Swap(Items[1].Sizes[1], Items[1].Sizes[3]);
  Note('records', Format('%d %s %d %d', [Items[0].Sizes[1], Items[1].Name, Items[1].Sizes[1], Items[1].Sizes[3]]));
  Colours := [Red, Green];
  Colours := Colours - [Green] + [Blue];
  Trail := '';
  for Colour := Red to Blue do
    if Colour in Colours then Trail := Trail + IntToStr(Ord(Colour));
  Note('sets', Trail);
end;

procedure Leave;
begin
  try
    Exit;
  finally
    Trail := Trail + 'left';
  end;
  Trail := 'not reached';
end;

procedure Exceptions;
var
  I: Integer;
begin
  Trail := '';
  for I := 1 to 5 do
  begin
    if I = 1 then Continue;
    if I = 4 then Break;
    try
      try
        if I = 2 then RaiseException('two');
        Trail := Trail + 'body';
      finally
        Trail := Trail + IntToStr(I);
      end;
    except
      Trail := Trail + GetExceptionMessage;
    end;
  end;
  Leave;
  Note('exceptions', Trail);
  try
    I := 0;
    Note('division', 1 div I);
  except
    Note('division', 'caught');
  end;
end;

procedure Clicked(Sender: TObject);
begin
  if Sender is TNewCheckBox then Note('clicked', (Sender as TNewCheckBox).Caption);
end;

procedure Classes;
var
  List: TStringList;
  Page: TWizardPage;
  Box: TNewCheckBox;
begin
  List := TStringList.Create;
  try
    List.CommaText := 'pear,fig,apple';
    List.Sort;
    List[1] := Uppercase(List[1]);
    Note('list', List.CommaText);
  finally
    List.Free;
  end;
  Page := CreateCustomPage(wpWelcome, 'Title', '');
  Box := TNewCheckBox.Create(Page);
  Box.Parent := Page.Surface;
  Box.Caption := 'Tick me';
  Box.OnClick := @Clicked;
  Box.Checked := True;
end;

function Digits(A, B, C, D: Integer): Integer;
begin
  Result := ((A * 10 + B) * 10 + C) * 10 + D;
end;

procedure Libraries;
var
  Time: TFileTime;
  Parts: TSystemTime;
begin
  Note('stdcall', MulDiv(6, 70, 10));
  Note('cdecl', TextLength('seven..'));
  Time.dwHighDateTime := $019DB1DE;
  Time.dwLowDateTime := $D53E8000;
  if ToSystemTime(Time, Parts) then Note('by-reference', Parts.Year);
  Note('callback', CallWindowProc(CreateCallback(@Digits), 1, 2, 3, 4));
  try
    Absent;
  except
    Note('delayload', 'caught');
  end;
end;

procedure Com;
var
  Dictionary: Variant;
  Persist: IPersistFile;
  ClassID: TGUID;
begin
  Dictionary := CreateOleObject('Scripting.Dictionary');
  Dictionary.Add('key', 'value');
  Note('dispatch', Dictionary.Item('key'));
  Persist := IPersistFile(CreateComObject(StringToGUID('{00021401-0000-0000-C000-000000000046}')));
  OleCheck(Persist.GetClassID(ClassID));
  Note('interface', Format('%x', [ClassID.D1]));
end;

function IsWanted(Number: Integer; Answer: String): Boolean;
begin
  Result := (Number = 2) and (Answer = 'yes');
end;

function Never: Boolean;
begin
  Result := False;
end;

function NameOf(Param: String): String;
begin
  Result := Param + '.txt';
end;

procedure NoteFile(When: String);
begin
  Note(When, FileExists(ExpandConstant('{app}\kept.txt')));
end;

function InitializeSetup: Boolean;
begin
  Result := ExpandConstant('{param:refuse|no}') = 'no';
end;

procedure InitializeWizard;
begin
  Note('wizard', 'plain');
  Numbers;
  Texts;
  Structures;
  Exceptions;
  Classes;
  Libraries;
  Com;
end;

<event('InitializeWizard')>
procedure AlsoInitializeWizard;
begin
  Note('wizard', 'attribute');
end;

procedure CurStepChanged(Step: TSetupStep);
begin
  Note('step', Ord(Step));
end;

function InitializeUninstall: Boolean;
begin
  Note('uninstall', 'start');
  Result := True;
end;

<event('CurUninstallStepChanged')>
procedure WatchUninstall(Step: TUninstallStep);
begin
  if Step = usUninstall then NoteFile('uninstalling');
  if Step = usPostUninstall then NoteFile('uninstalled');
end;

procedure DeinitializeUninstall;
begin
  Note('uninstall', 'end');
end;
