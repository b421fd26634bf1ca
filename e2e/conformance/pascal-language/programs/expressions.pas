type
  TInner = record N: Integer; Names: array of String; Grid: array[1..3] of array[-2..2] of Byte; end;
  TOuter = record Inner: TInner; Items: array of TInner; Flag: Boolean; Text: String; Owner: TControl; end;
  TColour = (Red, Green, Blue); TColours = set of TColour; TBytes = set of Byte; TLetters = set of AnsiChar;
var O: TOuter; I, J: Integer; B: Boolean; S: String; A: AnsiString; W: WideString; C: Char; V: Variant; L: Int64;
function Outer(N: Integer): TOuter; begin Result.Inner.N := N; Result := Result; end;
function Twice(N: Integer): Integer; begin Result := Result + N * Twice(Result); end;
function Same(T: AnyString): AnyString; begin Result := T; end;
procedure Take(var N: Integer; out T: String; const P: PAnsiChar; X: array of Integer; Y: TColours); begin end;
procedure Places;
var Fixed: array[5..9] of Integer; Open: array of Integer;
begin
  I := I; O.Inner.N := O.Inner.N; O.Flag := O.Flag; Open[I] := Open[I]; Open[1] := Open[1] + 1; (I) := (J);
  I := I + I; I := J + I; I := I + J + I; I := J + I + J; I := -I; I := J - -I; I := not (J + I); I := 1 + O.Inner.N;
  O.Inner.N := O.Inner.N + 1; O.Items[I].Grid[J][I + 1] := O.Items[O.Inner.N].Grid[2][-2] * 2;
  Fixed[5] := Fixed[I]; Fixed[Fixed[I]] := Twice(Fixed[J + 1]); Open[Open[0]] := Twice(I); Fixed[1] := Open[-1];
  Fixed[L] := Open[L]; L := I * J; L := L * I; I := L + I; O.Inner.N := Length(O.Items[0].Names[I]);
  O.Flag := not O.Flag; O.Flag := O.Flag and B or (I > J) xor O.Flag; B := (I = J) = B; B := I = J = B <> True;
  B := B and not B; B := True and B; B := (I + 1 > J * 2) or (O.Inner.N in [1, I, J + 1]);
  O.Items[I].N := Round(I / J); O.Items[I].Grid[1][0] := Twice(I); Take(O.Items[I].N, O.Text, 'p', [1, I], [Red]);
  Take(Open[I], O.Inner.Names[0], A, Fixed, []); Open := [1, 2]; Fixed := [1, 2]; Open := Fixed; V := [1, [2, 'a']];
end;
procedure Texts;
begin
  S := Trim(S) + Trim(S); S := Trim(A); A := Copy(S, 1, 2); S := Uppercase(Trim(S)); I := Length(Trim(S));
  S := Same(C); S := Same('text') + S; B := Trim(S) = ''; I := Pos('a', S); Delete(W, 1, 1); Insert(C, A, 1); Trim(S);
  C := S[1]; C := A[I]; C := W[L]; S[1] := C; A[I + 1] := 'x'; O.Text[2] := O.Inner.Names[0][1]; C := Trim(S)[1];
  C := Chr(I); S := Chr(Ord(C) + 1); I := Ord(S[1]); C := Char(A[1]); V := V[1]; V[I] := 'a'; V[0] := V[1][2] + 1;
  B := A = nil; B := nil <> A + A; B := Assigned(A); I := 'text'; B := S;
  S := Format('%s %d %s', [S, I + 1, Trim(S), 1.5, True, C, O.Text, Twice(1)]); S := FmtMessage(S, []);
  I := Low(O.Items) + High(O.Items) + SizeOf(O); SetLength(S, 1); SetArrayLength(O.Items, 2); Inc(O.Inner.N); Dec(L);
end;
procedure Sets;
var Colours: TColours; Colour: TColour; Bytes: TBytes; Letters: TLetters; Small: Byte; Own: set of TColour;
begin
  Colours := [Red, Blue]; Colours := Colours + [Green] - [Red] * Colours; Colours := [Red] + Colours; Own := Colours;
  B := Colours = []; B := [Red] <> Colours; B := Colours <= Colours; B := Colour in Colours; B := Red in Colours;
  Bytes := [0, 1 + 7, 255]; B := Small in Bytes; Letters := ['a', #200]; B := A[1] in Letters; B := C in ['a', 'b'];
  Include(Colours, Red); Exclude(Colours, Colour); Colour := Succ(Colour); I := Ord(Pred(Colour)); Colour := TColour(I);
  case Colours of [Red]: I := 1; end;
end;
