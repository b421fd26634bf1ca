// Keep a table in nested arrays
// Holds rows of texts, each of any length.

type
  TTable = array of TArrayOfString;

// Write the cells out, as in AddRow(Table, ['a', 'b']). An array of fixed size does not fit.
procedure AddRow(var Table: TTable; Cells: TArrayOfString);
var
  Count: Integer;
begin
  Count := GetArrayLength(Table);
  SetArrayLength(Table, Count + 1);
  Table[Count] := Cells;
end;

// Both count from 0. Outside the table it is empty.
function CellOf(Table: TTable; Row, Column: Integer): String;
begin
  Result := '';
  if (Row < 0) or (Row >= GetArrayLength(Table)) then Exit;
  if (Column >= 0) and (Column < GetArrayLength(Table[Row])) then Result := Table[Row][Column];
end;
