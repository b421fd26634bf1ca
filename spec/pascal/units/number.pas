// Reads a number such as -12.5. Its sign is -1, 0 or 1.
function SsNumber_Parse(Text: String; var Sign: Integer; var Whole, Fraction: String): Boolean;
begin
  Text := Trim(Text);
  Sign := 1;
  if Copy(Text, 1, 1) = '-' then Sign := -1;
  if (Sign < 0) or (Copy(Text, 1, 1) = '+') then Delete(Text, 1, 1);
  Whole := SsVersion_TakeNumber(Text);
  Fraction := SsVersion_TakeRun(Text, '0', '9');
  if SsVersion_CompareDigits(Whole + Fraction, '0') = 0 then Sign := 0;
  Result := (Whole <> '') and (Text = '');
end;

// False if either side is no number. Digits are compared, so nothing is rounded and the PC's locale has no say.
function SsNumber_Is(A, Relation, B: String): Boolean;
var
  SignA, SignB, Order: Integer;
  WholeA, WholeB, FractionA, FractionB: String;
begin
  Result := SsNumber_Parse(A, SignA, WholeA, FractionA) and SsNumber_Parse(B, SignB, WholeB, FractionB);
  if not Result then Exit;
  while Length(FractionA) < Length(FractionB) do FractionA := FractionA + '0';
  while Length(FractionB) < Length(FractionA) do FractionB := FractionB + '0';
  if SignA = SignB then
    Order := SignA * SsVersion_CompareDigits(WholeA + FractionA, WholeB + FractionB)
  else
    Order := SsVersion_Sign(SignA - SignB);
  Result := SsVersion_Satisfies(Order, Relation);
end;
