// Windows writes an INI file in the PC's legacy code page, and turns other characters into question marks, unless
// the file is UTF-16 already. So it is made that first, and turned into UTF-8 afterwards if that is wanted.

var
  SsUnicodeIni_HadMark: Boolean;

function SsUnicodeIni_IsWide(Bytes: AnsiString): Boolean;
begin
  Result := (Length(Bytes) >= 2) and (Ord(Bytes[1]) = $FF) and (Ord(Bytes[2]) = $FE);
end;

procedure SsUnicodeIni_ToUtf16(Path: String);
var
  Bytes: AnsiString;
  Text: String;
begin
  SsUnicodeIni_HadMark := False;
  if FileExists(Path) and (not LoadStringFromFile(Path, Bytes) or SsUnicodeIni_IsWide(Bytes)) then
    Exit;
  Text := UTF8Decode(Bytes);
  if UTF8Encode(Text) <> Bytes then
    Text := String(Bytes);
  SsUnicodeIni_HadMark := (Text <> '') and (Ord(Text[1]) = $FEFF);
  if not SsUnicodeIni_HadMark then
    Text := #$FEFF + Text;
  ForceDirectories(ExtractFileDir(Path));
  if not SaveStringToFile(Path, SsWide_Bytes(Text), False) then
    Log('Cannot save ' + Path + ' as Unicode.');
end;

procedure SsUnicodeIni_ToUtf8(Path: String);
var
  Bytes: AnsiString;
  Text: String;
begin
  if not LoadStringFromFile(Path, Bytes) or not SsUnicodeIni_IsWide(Bytes) then
    Exit;
  Text := SsWide_Text(Bytes);
  if not SsUnicodeIni_HadMark then
    Delete(Text, 1, 1);
  if not SaveStringToFile(Path, UTF8Encode(Text), False) then
    Log('Cannot save ' + Path + ' as UTF-8.');
end;
