// Keep a key-value list
// Stores texts by name, as a dictionary does in other languages.

type
  TPair = record
    Key, Value: String;
  end;
  TPairs = array of TPair;

// The length of the list if the key is not in it. The case of A to Z does not matter.
function IndexOfPair(Pairs: TPairs; Key: String): Integer;
begin
  Result := 0;
  while (Result < GetArrayLength(Pairs)) and not SameText(Pairs[Result].Key, Key) do
    Result := Result + 1;
end;

procedure PutPair(var Pairs: TPairs; Key, Value: String);
var
  Index: Integer;
begin
  Index := IndexOfPair(Pairs, Key);
  if Index = GetArrayLength(Pairs) then SetArrayLength(Pairs, Index + 1);
  Pairs[Index].Key := Key;
  Pairs[Index].Value := Value;
end;

function GetPair(Pairs: TPairs; Key, Fallback: String): String;
var
  Index: Integer;
begin
  Index := IndexOfPair(Pairs, Key);
  if Index < GetArrayLength(Pairs) then Result := Pairs[Index].Value else Result := Fallback;
end;
