// SameText would ignore the case of English letters only.
function SsCompare_Same(Text, Other: String): Boolean;
begin
  Result := AnsiUppercase(Text) = AnsiUppercase(Other);
end;

function SsCompare_Contains(Text, Part: String): Boolean;
begin
  Result := (Part = '') or (Pos(AnsiUppercase(Part), AnsiUppercase(Text)) > 0);
end;

function SsCompare_Starts(Text, Part: String): Boolean;
begin
  Result := SsCompare_Same(Copy(Text, 1, Length(Part)), Part);
end;

function SsCompare_Ends(Text, Part: String): Boolean;
begin
  Result := (Length(Text) >= Length(Part)) and
    SsCompare_Same(Copy(Text, Length(Text) - Length(Part) + 1, Length(Part)), Part);
end;

function SsCompare_IsTicked(Text: String): Boolean;
begin
  Text := AnsiLowercase(Trim(Text));
  Result := (Text = '1') or (Text = 'yes') or (Text = 'true') or (Text = 'on');
end;
