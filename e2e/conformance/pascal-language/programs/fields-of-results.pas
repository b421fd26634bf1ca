type TOuter = record Flag: Boolean; Text: String; Owner: TControl; end;
var I: Integer; B: Boolean; S: String; C: Char;
function Outer(N: Integer): TOuter; begin end;
procedure FieldsOfResults;
begin
  B := Outer(1).Flag; S := Outer(1).Text + Outer(2).Text; Log(Outer(I).Text); C := Outer(1).Text[1];
  I := Outer(1).Owner.Left; Outer(1).Owner.Left := 2; if Outer(1).Flag then I := 1;
  repeat I := 1; until Outer(1).Flag; while Outer(1).Flag do I := 1; with Outer(1).Owner do Left := 1;
  for I := Length(Outer(1).Text) to 9 do B := True;
end;
