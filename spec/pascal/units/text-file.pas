// Reads a text file in whichever encoding it has.
//: SsTextFileMissing = Setup could not find the file %1.
//: SsTextFileUnread = Setup could not read %1. Another program may be using it.
//: SsTextFileNotText = %1 is not a text file in UTF-8, UTF-16 or this PC's code page.
//: SsTextFileNoNode = The file %1 has no "%2".

type
  SsTextFile_Encoding = (SsTextFile_Utf8, SsTextFile_Ansi, SsTextFile_Utf16, SsTextFile_Utf16Be);
  // A plain file is ASCII without a byte-order mark, and so fits more than one encoding.
  SsTextFile_Form = record
    Encoding: SsTextFile_Encoding;
    HasMark, IsPlain: Boolean;
  end;

function SsTextFile_Swapped(Bytes: AnsiString): AnsiString;
var
  Index: Integer;
begin
  Result := Bytes;
  for Index := 1 to Length(Bytes) div 2 do begin
    Result[2 * Index - 1] := Bytes[2 * Index];
    Result[2 * Index] := Bytes[2 * Index - 1];
  end;
end;

function SsTextFile_Encode(Text: String; Encoding: SsTextFile_Encoding): AnsiString;
var
  Bytes: AnsiString;
begin
  if Encoding = SsTextFile_Utf8 then
    Bytes := UTF8Encode(Text)
  else if Encoding = SsTextFile_Ansi then
    Bytes := Text
  else begin
    Bytes := SsWide_Bytes(Text);
    if Encoding = SsTextFile_Utf16Be then Bytes := SsTextFile_Swapped(Bytes);
  end;
  Result := Bytes;
end;

function SsTextFile_Decode(Bytes: AnsiString; Encoding: SsTextFile_Encoding): String;
var
  Text: String;
begin
  if Encoding = SsTextFile_Utf8 then
    Text := UTF8Decode(Bytes)
  else if Encoding = SsTextFile_Ansi then
    Text := Bytes
  else begin
    if Encoding = SsTextFile_Utf16Be then Bytes := SsTextFile_Swapped(Bytes);
    Text := SsWide_Text(Bytes);
  end;
  Result := Text;
end;

function SsTextFile_IsAscii(Text: String): Boolean;
begin
  Result := Length(SsTextFile_Encode(Text, SsTextFile_Utf8)) = Length(Text);
end;

function SsTextFile_EncodingOf(Bytes: AnsiString): SsTextFile_Encoding;
var
  First, Second: Integer;
begin
  First := 1;
  Second := 1;
  if Length(Bytes) >= 2 then begin
    First := Ord(Bytes[1]);
    Second := Ord(Bytes[2]);
  end;
  if ((First = $FF) and (Second = $FE)) or (Second = 0) then
    Result := SsTextFile_Utf16
  else if ((First = $FE) and (Second = $FF)) or (First = 0) then
    Result := SsTextFile_Utf16Be
  else if ((First = $EF) and (Second = $BB)) or (UTF8Encode(UTF8Decode(Bytes)) = Bytes) then
    Result := SsTextFile_Utf8
  else
    Result := SsTextFile_Ansi;
end;

// It refuses a file that it could not write back byte for byte.
function SsTextFile_Load(Path: String; var Form: SsTextFile_Form): String;
var
  Bytes: AnsiString;
  Text: String;
begin
  if not FileExists(Path) then SsRecipe_Fail('SsTextFileMissing', [Path]);
  if not LoadStringFromLockedFile(Path, Bytes) then SsRecipe_Fail('SsTextFileUnread', [Path]);
  Form.Encoding := SsTextFile_EncodingOf(Bytes);
  Text := SsTextFile_Decode(Bytes, Form.Encoding);
  if (SsScan_Pos(#0, Text) > 0) or (SsTextFile_Encode(Text, Form.Encoding) <> Bytes) then
    SsRecipe_Fail('SsTextFileNotText', [Path]);
  Form.IsPlain := (Form.Encoding = SsTextFile_Utf8) and (Length(Text) = Length(Bytes));
  Form.HasMark := (Text <> '') and (Ord(Text[1]) = $FEFF);
  if Form.HasMark then Delete(Text, 1, 1);
  Result := Text;
end;
