// Describes the component under the pointer, or the one that the keyboard has reached, beside their list.

var
  SsComponentInfo_Label: TNewStaticText;
  SsComponentInfo_Image: TBitmapImage;
  SsComponentInfo_Row, SsComponentInfo_Selected: Integer;
  SsComponentInfo_Pointer: TPoint;

function SsComponentInfo_Hint: String; forward;
function SsComponentInfo_NameAt(Row: Integer): String; forward;
function SsComponentInfo_Description(Name: String): String; forward;
function SsComponentInfo_Picture(Name: String): String; forward;

procedure SsComponentInfo_Show(Row: Integer);
var
  Name, Picture: String;
  Top: Integer;
begin
  SsComponentInfo_Row := Row;
  Name := SsComponentInfo_NameAt(Row);
  Picture := SsComponentInfo_Picture(Name);
  Top := WizardForm.ComponentsList.Top;
  SsComponentInfo_Image.Visible := Picture <> '';
  if Picture <> '' then begin
    SsComponentInfo_Image.Bitmap.LoadFromFile(SsMedia_Unpack(Picture));
    Top := Top + SsComponentInfo_Image.Height + ScaleY(8);
  end;
  SsComponentInfo_Label.SetBounds(SsComponentInfo_Image.Left, Top, SsComponentInfo_Image.Width,
    WizardForm.ComponentsList.Top + WizardForm.ComponentsList.Height - Top);
  if Row < 0 then
    SsComponentInfo_Label.Caption := SsComponentInfo_Hint
  else
    SsComponentInfo_Label.Caption := SsComponentInfo_Description(Name);
end;

function SsComponentInfo_RowUnderPointer: Integer;
var
  Point: TPoint;
begin
  Result := -1;
  // The message is LB_ITEMFROMPOINT. Off the rows, its answer has the high word set.
  if SsTimer_PointsAt(WizardForm.ComponentsList, Point) and (Point.X >= 0) and (Point.Y >= 0) then
    Result := SendMessage(WizardForm.ComponentsList.Handle, $01A9, 0, Point.X + Point.Y shl 16);
  if Result >= WizardForm.ComponentsList.Items.Count then
    Result := -1;
end;

procedure SsComponentInfo_Tick(Window, Message, Id, Time: Longword);
var
  Row: Integer;
  Point: TPoint;
begin
  if not WizardForm.Visible or (WizardForm.CurPageID <> wpSelectComponents) then
    Exit;
  SsComponentInfo_Label.Visible := WizardForm.ComponentsList.Visible;
  Row := SsComponentInfo_Row;
  SsTimer_GetPointer(Point);
  if (Point.X <> SsComponentInfo_Pointer.X) or (Point.Y <> SsComponentInfo_Pointer.Y) then
    Row := SsComponentInfo_RowUnderPointer
  else if WizardForm.ComponentsList.ItemIndex <> SsComponentInfo_Selected then
    Row := WizardForm.ComponentsList.ItemIndex;
  SsComponentInfo_Pointer := Point;
  SsComponentInfo_Selected := WizardForm.ComponentsList.ItemIndex;
  try
    if Row <> SsComponentInfo_Row then
      SsComponentInfo_Show(Row);
  except
    Log(GetExceptionMessage);
  end;
end;

procedure SsComponentInfo_Open(Width, Gap, PictureHeight: Integer);
var
  List: TNewCheckListBox;
  Left: Integer;
begin
  List := WizardForm.ComponentsList;
  if SsComponentInfo_Label = nil then begin
    List.Width := List.Width - ScaleX(Width + Gap);
    Left := List.Left + List.Width + ScaleX(Gap);
    if WizardForm.ControlsFlipped then begin
      Left := List.Left;
      List.Left := Left + ScaleX(Width + Gap);
    end;
    SsControl_NewParent := WizardForm.SelectComponentsPage;
    SsComponentInfo_Label := SsControl_Label;
    SsComponentInfo_Image := TBitmapImage.Create(WizardForm);
    SsComponentInfo_Image.Stretch := True;
    SsComponentInfo_Image.Parent := WizardForm.SelectComponentsPage;
    SsComponentInfo_Image.SetBounds(Left, List.Top, ScaleX(Width), ScaleY(PictureHeight));
    SsTimer_Start(CreateCallback(@SsComponentInfo_Tick));
  end;
  SsComponentInfo_Selected := List.ItemIndex;
  SsComponentInfo_Show(-1);
end;
