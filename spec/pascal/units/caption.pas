// In a caption, a lone & would underline the next letter and vanish.
function SsCaption_Quote(Text: String): String;
begin
  Result := Text;
  StringChangeEx(Result, '&', '&&', True);
end;
