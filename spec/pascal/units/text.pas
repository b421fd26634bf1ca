function SsText_Stock(Name: String): String; forward;
function SsText_ProductName: String; forward;
function SsText_ProductVersion: String; forward;

// Some languages put the shortcut key in brackets after the words.
function SsText_WithoutShortcutKey(Text: String): String;
var
  I: Integer;
  Letter: String;
begin
  Result := '';
  I := 1;
  while I <= Length(Text) do begin
    if (Copy(Text, I, 2) = '(&') and (Copy(Text, I + 2, 1) <> '&') and (Copy(Text, I + 3, 1) = ')') then begin
      Result := TrimRight(Result);
      I := I + 4;
    end else begin
      if Text[I] = '&' then
        I := I + 1;
      // Inside a sum, Copy would pass through the system code page.
      Letter := Copy(Text, I, 1);
      Result := Result + Letter;
      I := I + 1;
    end;
  end;
end;

// One of Setup's own messages, fit to label something else.
function SsText_Message(Name: String): String;
var
  Last: String;
begin
  Result := SsText_WithoutShortcutKey(SsText_Stock(Name));
  Last := Copy(Result, Length(Result), 1);
  if (Last = '.') or (Last = #$3002) or (Last = #$0589) then
    if Copy(Result, Length(Result) - 1, 1) <> '.' then
      SetLength(Result, Length(Result) - 1);
  StringChangeEx(Result, '%1', '[name]', True);
  StringChangeEx(Result, '[name/ver]', FmtMessage(CustomMessage('NameAndVersion'), ['[name]', SsText_ProductVersion]), True);
  StringChangeEx(Result, '[name]', SsText_ProductName, True);
end;
