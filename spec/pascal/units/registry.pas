// Root is one of HKA, HKLM, HKCU, HKCR and HKU. View is 32, 64, or 0 for Setup's own. 32-bit Windows has one view.
function SsRegistry_Root(Root, View: Integer): Integer;
begin
  Result := Root;
  if View = 32 then Result := Root or (HKLM32 xor HKLM);
  if (View = 64) and IsWin64 then Result := Root or (HKLM64 xor HKLM);
end;

function SsRegistry_HasKey(Root, View: Integer; Key: String): Boolean;
begin
  Result := RegKeyExists(SsRegistry_Root(Root, View), Key);
end;

function SsRegistry_HasValue(Root, View: Integer; Key, Name: String): Boolean;
begin
  Result := RegValueExists(SsRegistry_Root(Root, View), Key, Name);
end;

// The engine does not tell a 64-bit number from eight bytes.
function SsRegistry_BytesAsText(Bytes: AnsiString): String;
var
  Index: Integer;
  Number: Int64;
begin
  Result := '';
  if Length(Bytes) = 8 then begin
    Number := 0;
    for Index := 8 downto 1 do
      Number := Number * 256 + Ord(Bytes[Index]);
    Result := IntToStr(Number);
  end else
    for Index := 1 to Length(Bytes) do
      Result := Result + Format('%.2x', [Ord(Bytes[Index])]);
end;

// Any value as text: numbers in decimal, a list with a line for each text, bytes in hexadecimal. Empty if it is absent.
function SsRegistry_Value(Root, View: Integer; Key, Name: String): String;
var
  Text: String;
  Number: Cardinal;
  Wide: Int64;
  Bytes: AnsiString;
begin
  Root := SsRegistry_Root(Root, View);
  Result := '';
  if RegQueryStringValue(Root, Key, Name, Text) then
    Result := Text
  else if RegQueryMultiStringValue(Root, Key, Name, Text) then begin
    StringChangeEx(Text, #0, #10, True);
    Result := TrimRight(Text);
  end else if RegQueryDWordValue(Root, Key, Name, Number) then begin
    Wide := Number;
    Result := IntToStr(Wide);
  end else if RegQueryBinaryValue(Root, Key, Name, Bytes) then
    Result := SsRegistry_BytesAsText(Bytes);
end;
