// Between a text and its bytes in UTF-16, low byte first. Chr and the engine's own conversions know only code pages.

procedure SsWide_MoveToBytes(Bytes: AnsiString; Text: String; Size: Integer);
  external 'RtlMoveMemory@kernel32.dll stdcall';
procedure SsWide_MoveToText(Text: String; Bytes: AnsiString; Size: Integer);
  external 'RtlMoveMemory@kernel32.dll stdcall';

function SsWide_Bytes(Text: String): AnsiString;
var
  Bytes: AnsiString;
begin
  SetLength(Bytes, 2 * Length(Text));
  SsWide_MoveToBytes(Bytes, Text, Length(Bytes));
  Result := Bytes;
end;

function SsWide_Text(Bytes: AnsiString): String;
var
  Text: String;
begin
  SetLength(Text, Length(Bytes) div 2);
  SsWide_MoveToText(Text, Bytes, 2 * Length(Text));
  Result := Text;
end;
