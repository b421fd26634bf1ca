// Changes plain text. A place is a line, whatever white space is around it.

// Where the line starts, or 0.
function SsTextEdit_Find(Text, Line: String): Integer;
var
  At: Integer;
begin
  At := SsScan_Find(Text, 1, Line);
  while At <= Length(Text) do begin
    Result := SsScan_LineStart(Text, At);
    if SsScan_Trimmed(SsScan_Part(Text, Result, SsScan_LineStop(Text, At))) = Line then Exit;
    At := SsScan_Find(Text, At + 1, Line);
  end;
  Result := 0;
end;

function SsTextEdit_Read(Text, Place: String): String;
var
  At: Integer;
begin
  At := SsTextEdit_Find(Text, Place);
  if At = 0 then Result := '' else Result := '=' + SsScan_Part(Text, At, SsScan_LineStop(Text, At));
end;

function SsTextEdit_Write(var Text: String; Place, State: String; Levels: Integer): Integer;
var
  At: Integer;
begin
  Result := 0;
  At := SsTextEdit_Find(Text, Place);
  while At > 0 do begin
    SsScan_Cut(Text, At, SsScan_LineStop(Text, At));
    At := SsTextEdit_Find(Text, Place);
  end;
  if State <> '' then SsScan_AppendLine(Text, SsScan_Rest(State, 2));
end;

procedure SsTextEdit_Line(Line: String; IsWanted: Boolean);
begin
  if SsScan_LineStop(Line, 1) <= Length(Line) then SsEdit_Refuse(SsScan_Part(Line, 1, SsScan_LineStop(Line, 1)));
  if SsScan_Trimmed(Line) = '' then Exit;
  if IsWanted then SsEdit_Set(SsScan_Trimmed(Line), Line, SsEdit_IfMissing) else SsEdit_Remove(SsScan_Trimmed(Line));
end;

function SsTextEdit_WithOwnLineEnds(Text: String): String;
begin
  Result := SsScan_Replaced(SsScan_Replaced(Text, #13#10, #10), #10, SsScan_LineEnd(SsEdit_Text));
end;

// The marker that comes first from At on, and of those the longest. -1 if there is none.
function SsTextEdit_NextMarker(Text: String; var At: Integer; Markers: TArrayOfString): Integer;
var
  Index, From, Found: Integer;
begin
  Result := -1;
  From := At;
  At := Length(Text) + 1;
  for Index := 0 to GetArrayLength(Markers) - 1 do begin
    Found := SsScan_Find(Text, From, Markers[Index]);
    if (Found < At) or
        ((Found = At) and (Result >= 0) and (Length(Markers[Index]) > Length(Markers[Result]))) then begin
      Result := Index;
      At := Found;
    end;
  end;
end;

// In one pass, so that a value is never taken for a marker.
procedure SsTextEdit_Replace(Markers, Values: TArrayOfString);
var
  Known: TArrayOfString;
  Before, Place, Value: String;
  Index, Count, At, Done: Integer;
begin
  Before := SsEdit_Text;
  Count := GetArrayLength(Markers);
  Place := '';
  for Index := 0 to Count - 1 do
    Place := Place + #10 + Markers[Index];
  SetArrayLength(Markers, 2 * Count);
  for Index := 0 to Count - 1 do begin
    Value := SsTextEdit_WithOwnLineEnds(Values[Index]);
    Values[Index] := Value;
    if (Pos(Markers[Index], Before) = 0) and (Value <> '') and (Pos(Value, Before) = 0) and
        not SsEdit_Recall(Place, Known) then
      SsRecipe_Fail('SsTextFileNoNode', [SsEdit_Path, Markers[Index]]);
    // A value that holds a marker stands for itself, or the next run would replace within it.
    At := 1;
    if SsTextEdit_NextMarker(Value, At, Markers) >= 0 then Markers[Count + Index] := Value;
  end;
  SsEdit_Text := '';
  At := 1;
  repeat
    Done := At;
    Index := SsTextEdit_NextMarker(Before, At, Markers);
    SsEdit_Text := SsEdit_Text + SsScan_Part(Before, Done, At);
    if Index >= 0 then begin
      SsEdit_Text := SsEdit_Text + Values[Index mod Count];
      At := At + Length(Markers[Index]);
    end;
  until Index < 0;
  SsEdit_NoteChange(Place, Before, '', 'replaced', 0);
end;

procedure SsTextEdit_Use;
begin
  SsEdit_Format := 'text';
  SsEdit_Check := nil;
  SsEdit_Read := @SsTextEdit_Read;
  SsEdit_Write := @SsTextEdit_Write;
end;
