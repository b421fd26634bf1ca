// Labels that change under the pointer.

type
  SsHover_TLabel = record
    Control: TNewStaticText;
    Color, OtherColor: TColor;
    Underline, IsUnder: Boolean;
  end;

var
  SsHover_Labels: array of SsHover_TLabel;

procedure SsHover_Tick(Window, Message, Id, Time: Longword);
var
  I: Integer;
  Item: SsHover_TLabel;
  Point: TPoint;
begin
  for I := 0 to GetArrayLength(SsHover_Labels) - 1 do begin
    Item := SsHover_Labels[I];
    if SsTimer_PointsAt(Item.Control, Point) = Item.IsUnder then
      Continue;
    SsHover_Labels[I].IsUnder := not Item.IsUnder;
    if Item.IsUnder then
      Item.Control.Font.Color := Item.Color
    else
      Item.Control.Font.Color := Item.OtherColor;
    if Item.Underline and Item.IsUnder then
      Item.Control.Font.Style := Item.Control.Font.Style - [fsUnderline]
    else if Item.Underline then
      Item.Control.Font.Style := Item.Control.Font.Style + [fsUnderline];
  end;
end;

function SsHover_Label(Control: TNewStaticText; Color: TColor; Underline: Boolean): TNewStaticText;
var
  Count: Integer;
begin
  Count := GetArrayLength(SsHover_Labels);
  if Count = 0 then
    SsTimer_Start(CreateCallback(@SsHover_Tick));
  SetArrayLength(SsHover_Labels, Count + 1);
  SsHover_Labels[Count].Control := Control;
  SsHover_Labels[Count].Color := Control.Font.Color;
  SsHover_Labels[Count].OtherColor := Color;
  SsHover_Labels[Count].Underline := Underline;
  Result := Control;
end;
