// Pieces of text by position. A stretch runs from Start up to, but without, Stop.

function SsScan_Part(Text: String; Start, Stop: Integer): String;
begin
  Result := Copy(Text, Start, Stop - Start);
end;

function SsScan_Rest(Text: String; Start: Integer): String;
begin
  Result := Copy(Text, Start, Length(Text));
end;

// Given a constant to look for, Pos would search the text as the system code page has it.
function SsScan_Pos(Wanted, Text: String): Integer;
begin
  Result := Pos(Wanted, Text);
end;

function SsScan_Has(Text: String; At: Integer; Wanted: String): Boolean;
begin
  Result := (At > 0) and (SsScan_Part(Text, At, At + Length(Wanted)) = Wanted);
end;

// Just past the text if it is not there. Looking near by first saves copying a long text.
function SsScan_Find(Text: String; At: Integer; Wanted: String): Integer;
begin
  Result := Pos(Wanted, SsScan_Part(Text, At, At + 500));
  if Result = 0 then Result := Pos(Wanted, SsScan_Rest(Text, At));
  if Result = 0 then Result := Length(Text) + 1 else Result := Result + At - 1;
end;

// Takes the start of Text, up to a separator.
function SsScan_Take(var Text: String; Separator: String): String;
var
  Stop: Integer;
begin
  Stop := SsScan_Find(Text, 1, Separator);
  Result := SsScan_Part(Text, 1, Stop);
  Text := SsScan_Rest(Text, Stop + Length(Separator));
end;

function SsScan_Trimmed(Text: String): String;
begin
  Result := Trim(Text);
end;

function SsScan_Replaced(Text, Old, New: String): String;
begin
  StringChangeEx(Text, Old, New, True);
  Result := Text;
end;

function SsScan_WithoutSpace(Text: String): String;
begin
  Result := SsScan_Replaced(SsScan_Replaced(SsScan_Replaced(SsScan_Replaced(Text, ' ', ''), #9, ''), #10, ''), #13, '');
end;

procedure SsScan_Splice(var Text: String; Start, Stop: Integer; New: String);
begin
  Text := SsScan_Part(Text, 1, Start) + New + SsScan_Rest(Text, Stop);
end;

procedure SsScan_SkipSpace(Text: String; var At: Integer);
begin
  while (At <= Length(Text)) and (Ord(Text[At]) <= 32) do
    At := At + 1;
end;

// Where the white space before a position starts.
function SsScan_SpaceBefore(Text: String; At: Integer): Integer;
begin
  while (At > 1) and (Ord(Text[At - 1]) <= 32) do
    At := At - 1;
  Result := At;
end;

// The text's own line end, or that of Windows if it has none.
function SsScan_LineEnd(Text: String): String;
var
  Feed: Integer;
begin
  Feed := SsScan_Pos(#10, Text);
  Result := #13#10;
  if (Feed > 0) and not SsScan_Has(Text, Feed - 1, #13) then Result := #10;
  if (Feed = 0) and (SsScan_Pos(#13, Text) > 0) then Result := #13;
end;

function SsScan_LineStart(Text: String; At: Integer): Integer;
begin
  while (At > 1) and (Ord(Text[At - 1]) <> 10) and (Ord(Text[At - 1]) <> 13) do
    At := At - 1;
  Result := At;
end;

function SsScan_LineStop(Text: String; At: Integer): Integer;
begin
  while (At <= Length(Text)) and (Ord(Text[At]) <> 10) and (Ord(Text[At]) <> 13) do
    At := At + 1;
  Result := At;
end;

function SsScan_NextLine(Text: String; At: Integer): Integer;
begin
  Result := SsScan_LineStop(Text, At) + 1;
  if SsScan_Has(Text, Result - 1, #13#10) then Result := Result + 1;
end;

function SsScan_LineNumber(Text: String; At: Integer): String;
var
  Before: String;
begin
  Before := SsScan_Replaced(SsScan_Part(Text, 1, At), #13#10, #10);
  Result := IntToStr(1 + StringChangeEx(Before, #10, '', True) + StringChangeEx(Before, #13, '', True));
end;

// The white space that the line of a position starts with.
function SsScan_Indent(Text: String; At: Integer): String;
var
  Start, Stop: Integer;
begin
  Start := SsScan_LineStart(Text, At);
  Stop := Start;
  SsScan_SkipSpace(Text, Stop);
  Result := SsScan_Part(Text, Start, Stop);
end;

function SsScan_StartsLine(Text: String; At: Integer): Boolean;
begin
  Result := SsScan_LineStart(Text, At) >= SsScan_SpaceBefore(Text, At);
end;

// One level of indenting, as the text does it.
function SsScan_IndentStep(Text: String): String;
begin
  if SsScan_Pos(#10#9, Text) > 0 then
    Result := #9
  else if SsScan_Has(Text, SsScan_Find(Text, 1, #10'  ') + 1, '    ') then
    Result := '    '
  else
    Result := '  ';
end;

// Takes out a stretch, with its line if nothing else is on that.
procedure SsScan_Cut(var Text: String; Start, Stop: Integer);
begin
  if SsScan_StartsLine(Text, Start) and
      (SsScan_Trimmed(SsScan_Part(Text, Stop, SsScan_LineStop(Text, Stop))) = '') then begin
    Start := SsScan_LineStart(Text, Start);
    Stop := SsScan_NextLine(Text, Stop);
    // A text without a closing line end stays so.
    if (Stop > Length(Text) + 1) and (Start > 1) then Start := Start - Length(SsScan_LineEnd(Text));
  end;
  SsScan_Splice(Text, Start, Stop, '');
end;

// Adds a line after the one at a position.
procedure SsScan_AddLine(var Text: String; At: Integer; Line: String);
begin
  At := SsScan_LineStop(Text, At);
  SsScan_Splice(Text, At, At, SsScan_LineEnd(Text) + Line);
end;

procedure SsScan_AppendLine(var Text: String; Line: String);
begin
  if SsScan_LineStart(Text, Length(Text) + 1) > Length(Text) then
    Text := Text + Line + SsScan_LineEnd(Text)
  else
    Text := Text + SsScan_LineEnd(Text) + Line;
end;

procedure SsScan_CopyCode(Text: String; var Code: Integer; Size: Integer);
  external 'RtlMoveMemory@kernel32.dll stdcall';

// Chr ends at 255.
function SsScan_Letter(Code: Integer): String;
var
  Text: String;
begin
  if Code > $FFFF then begin
    SetLength(Text, 2);
    Code := ($D7C0 + (Code shr 10)) or (($DC00 + (Code and $3FF)) shl 16);
  end else
    SetLength(Text, 1);
  SsScan_CopyCode(Text, Code, 2 * Length(Text));
  Result := Text;
end;
