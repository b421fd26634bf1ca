// Changes XML in the layout that it has. A place is the path of elements, or ends with /@name or /text().

function SsXmlEdit_IsUnicode: Boolean;
var
  Heading: String;
begin
  Heading := '';
  if SsScan_Has(SsEdit_Text, 1, '<?xml') then
    Heading := Lowercase(SsScan_Part(SsEdit_Text, 1, SsScan_Pos('?>', SsEdit_Text)));
  Result := (SsEdit_Form.Encoding <> SsTextFile_Ansi) and
    ((SsScan_Pos('encoding', Heading) = 0) or (SsScan_Pos('utf-', Heading) > 0));
end;

// For an attribute, between either sort of quotes. A file in a code page gets only ASCII.
function SsXmlEdit_Escaped(Text: String): String;
var
  Index, Code: Integer;
  IsUnicode: Boolean;
begin
  Result := '';
  IsUnicode := SsXmlEdit_IsUnicode;
  Index := 1;
  while Index <= Length(Text) do begin
    Code := Ord(Text[Index]);
    Index := Index + 1;
    if (Code shr 10 = $36) and (Index <= Length(Text)) then begin
      Code := (Code - $D7C0) * $400 + Ord(Text[Index]) - $DC00;
      Index := Index + 1;
    end;
    case Code of
      34: Result := Result + '&quot;';
      38: Result := Result + '&amp;';
      39: Result := Result + '&apos;';
      60: Result := Result + '&lt;';
      62: Result := Result + '&gt;';
      0..8, 11, 12, 14..31, $FFFE, $FFFF: SsEdit_Refuse('XML');
    else
      if (Code < 32) or ((Code > 126) and not IsUnicode) then
        Result := Result + '&#' + IntToStr(Code) + ';'
      else
        Result := Result + SsScan_Letter(Code);
    end;
  end;
end;

function SsXmlEdit_Content(Text: String): String;
begin
  Result := SsScan_Replaced(SsScan_Replaced(SsXmlEdit_Escaped(Text), '&quot;', '"'), '&apos;', '''');
  Result := SsScan_Replaced(SsScan_Replaced(Result, '&#13;&#10;', '&#10;'), '&#10;', SsScan_LineEnd(SsEdit_Text));
end;

// Takes "@name" or "text()" off a place. Empty for elements.
function SsXmlEdit_TakeDetail(var Place: String): String;
var
  Path: String;
begin
  Path := Place;
  Result := SsXmlPath_TakeLast(Path);
  if (Result = 'text()') or (Result[1] = '@') then Place := Path else Result := '';
end;

function SsXmlEdit_Read(Text, Place: String): String;
var
  Found: SsXmlPath_Matches;
  Attribute: SsXml_Attribute;
  Detail: String;
  Index: Integer;
begin
  Result := '';
  Detail := SsXmlEdit_TakeDetail(Place);
  Found := SsXmlPath_Select(Text, Place);
  if GetArrayLength(Found) = 0 then Exit;
  if Detail = '' then begin
    Result := '=';
    for Index := 0 to GetArrayLength(Found) - 1 do
      Result := Result + SsScan_Part(Text, SsXml_Elements[Found[Index]].Start, SsXml_Elements[Found[Index]].Stop);
  end else if Detail = 'text()' then
    Result := '=' + SsXml_Content(Text, Found[0])
  else if SsXml_FindAttribute(Text, Found[0], SsScan_Rest(Detail, 2), Attribute) then
    Result := '=' + SsScan_Part(Text, Attribute.ValueStart, Attribute.ValueStop);
end;

procedure SsXmlEdit_Fill(var Text: String; Element: SsXml_Element; Content: String);
begin
  if Element.Closing < Element.Stop then
    SsScan_Splice(Text, Element.Inside, Element.Closing, Content)
  else if Content <> '' then
    SsScan_Splice(Text, SsScan_SpaceBefore(Text, Element.Stop - 2), Element.Stop, '>' + Content + '</' + Element.Name + '>');
end;

procedure SsXmlEdit_Append(var Text: String; Parent: Integer; Source: String);
var
  Element: SsXml_Element;
  At, Last: Integer;
  Line: String;
begin
  Element := SsXml_Elements[Parent];
  Last := SsXml_Elements[Element.LastChild].Start;
  At := SsScan_SpaceBefore(Text, Element.Closing);
  if Parent = 0 then
    SsScan_AppendLine(Text, Source)
  else if (Element.Children > 0) and SsScan_StartsLine(Text, Last) then
    SsScan_Splice(Text, At, At, SsScan_LineEnd(Text) + SsScan_Indent(Text, Last) + Source)
  else if (Element.Children = 0) and SsScan_StartsLine(Text, Element.Start) and (Text[At - 1] = '>') then begin
    Line := SsScan_LineEnd(Text) + SsScan_Indent(Text, Element.Start);
    SsXmlEdit_Fill(Text, Element, SsScan_Part(Text, Element.Inside, At) + Line + SsScan_IndentStep(Text) + Source + Line);
  end else
    SsXmlEdit_Fill(Text, Element, SsXml_Content(Text, Parent) + Source);
end;

// An element that passes the tests of a step. Empty if the step asks for a position.
function SsXmlEdit_ElementFor(Step: String): String;
var
  Tag, Attributes, Content, Name, Source: String;
begin
  Tag := SsScan_Take(Step, '[');
  Attributes := '';
  Content := '';
  while SsXmlPath_TakeTest(Step, Name, Source) do
    if Name[1] = '@' then
      Attributes := Attributes + ' ' + SsScan_Rest(Name, 2) + '="' + Source + '"'
    else if Name = '.' then
      Content := Content + Source
    else
      Content := Content + '<' + Name + '>' + Source + '</' + Name + '>';
  if Step <> '' then
    Result := ''
  else if Content = '' then
    Result := '<' + Tag + Attributes + ' />'
  else
    Result := '<' + Tag + Attributes + '>' + Content + '</' + Tag + '>';
end;

// Adds the elements that a path lacks, the last from Source if that is given. Gives how many, or -1.
function SsXmlEdit_Make(var Text: String; Path, Source: String): Integer;
var
  Parent, Step: String;
begin
  Result := 0;
  if SsXmlPath_First(Text, Path) >= 0 then Exit;
  Parent := Path;
  Step := SsXmlPath_TakeLast(Parent);
  if Source = '' then Source := SsXmlEdit_ElementFor(Step);
  Result := -1;
  if (Source = '') or (Parent = '/') or ((Parent = '') and (SsXml_Count > 1)) then Exit;
  Result := SsXmlEdit_Make(Text, Parent, '');
  if Result < 0 then Exit;
  SsXmlEdit_Append(Text, SsXmlPath_First(Text, Parent), Source);
  if SsXmlPath_First(Text, Path) < 0 then Result := -1 else Result := Result + 1;
end;

// Removes up to Levels elements from the end of a path, while they are still as they were made.
procedure SsXmlEdit_Prune(var Text: String; Path: String; Levels: Integer);
var
  Element: SsXml_Element;
  Made, Found: String;
begin
  if (Levels <= 0) or (SsXmlPath_First(Text, Path) < 1) then Exit;
  Element := SsXml_Elements[SsXmlPath_First(Text, Path)];
  Made := SsScan_WithoutSpace(SsXmlEdit_ElementFor(SsXmlPath_TakeLast(Path)));
  Found := SsScan_WithoutSpace(SsScan_Part(Text, Element.Start, Element.Stop));
  if (Found <> Made) and (Found <> SsScan_Replaced(Made, '/>', '></' + Element.Name + '>')) then Exit;
  SsScan_Cut(Text, Element.Start, Element.Stop);
  SsXmlEdit_Prune(Text, Path, Levels - 1);
end;

procedure SsXmlEdit_WriteAttribute(var Text: String; Element: Integer; Name, State: String);
var
  Attribute: SsXml_Attribute;
  Source, Quote: String;
begin
  Source := SsScan_Rest(State, 2);
  if SsScan_Pos('"', Source) > 0 then Quote := '''' else Quote := '"';
  if not SsXml_FindAttribute(Text, Element, Name, Attribute) then begin
    if State <> '' then
      SsScan_Splice(Text, Attribute.Start, Attribute.Start, ' ' + Name + '=' + Quote + Source + Quote);
  end else if State = '' then
    SsScan_Splice(Text, Attribute.Start, Attribute.ValueStop + 1, '')
  else begin
    if Pos(SsScan_Part(Text, Attribute.ValueStop, Attribute.ValueStop + 1), Source) = 0 then
      Quote := SsScan_Part(Text, Attribute.ValueStop, Attribute.ValueStop + 1);
    SsScan_Splice(Text, Attribute.ValueStart - 1, Attribute.ValueStop + 1, Quote + Source + Quote);
  end;
end;

function SsXmlEdit_Write(var Text: String; Place, State: String; Levels: Integer): Integer;
var
  Detail: String;
  Element: Integer;
begin
  Result := 0;
  Detail := SsXmlEdit_TakeDetail(Place);
  if (Detail = '') and (State <> '') then
    Result := SsXmlEdit_Make(Text, Place, SsScan_Rest(State, 2))
  else if Detail = '' then begin
    Element := SsXmlPath_First(Text, Place);
    while Element > 0 do begin
      SsScan_Cut(Text, SsXml_Elements[Element].Start, SsXml_Elements[Element].Stop);
      Element := SsXmlPath_First(Text, Place);
    end;
    SsXmlPath_TakeLast(Place);
    SsXmlEdit_Prune(Text, Place, Levels - 1);
  end else begin
    if State <> '' then Result := SsXmlEdit_Make(Text, Place, '');
    Element := SsXmlPath_First(Text, Place);
    if Element < 0 then Exit;
    if Detail <> 'text()' then
      SsXmlEdit_WriteAttribute(Text, Element, SsScan_Rest(Detail, 2), State)
    else if SsXml_Elements[Element].Children = 0 then
      SsXmlEdit_Fill(Text, SsXml_Elements[Element], SsScan_Rest(State, 2))
    else
      Result := -1;
    if State = '' then SsXmlEdit_Prune(Text, Place, Levels);
  end;
end;

procedure SsXmlEdit_Use;
begin
  SsEdit_Format := 'XML';
  SsEdit_Check := @SsXml_Parse;
  SsEdit_Read := @SsXmlEdit_Read;
  SsEdit_Write := @SsXmlEdit_Write;
end;
