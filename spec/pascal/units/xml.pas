// Lists the elements of an XML text, by position. MSXML would rewrite the file's layout.
//: SsXmlInvalid = The file %1 is not valid XML: there is a mistake in line %2.

type
  // The content lies from Inside up to Closing. Both equal Stop for an element such as <a/>.
  SsXml_Element = record
    Name: String;
    Parent, Children, LastChild, Start, Inside, Closing, Stop: Integer;
  end;
  SsXml_Attribute = record
    Name: String;
    Start, ValueStart, ValueStop: Integer;
  end;

var
  // The first stands for the document.
  SsXml_Elements: array of SsXml_Element;
  SsXml_Count: Integer;
  SsXml_Parsed: String;
  // That may declare more entities.
  SsXml_HasDocType: Boolean;

function SsXml_TakeName(Text: String; var At: Integer): String;
var
  Start, Code: Integer;
begin
  Start := At;
  while At <= Length(Text) do begin
    Code := Ord(Text[At]);
    case Code of
      97..122, 65..90, 58, 95, 128..$FFFF: ;
      45, 46, 48..57: if At = Start then Break;
    else
      Break;
    end;
    At := At + 1;
  end;
  Result := SsScan_Part(Text, Start, At);
end;

function SsXml_CodeOf(Reference: String): Integer;
begin
  Result := StrToIntDef(SsScan_Replaced(SsScan_Rest(Reference, 2), 'x', '$'), 0);
end;

function SsXml_IsReference(Name: String): Boolean;
var
  At: Integer;
begin
  At := 1;
  if SsScan_Has(Name, 1, '#') then
    Result := SsXml_CodeOf(Name) > 0
  else
    Result := (Name <> '') and (SsXml_TakeName(Name, At) = Name) and
      (SsXml_HasDocType or (SsScan_Pos(' ' + Name + ' ', ' amp lt gt quot apos ') > 0));
end;

// Where a stretch has a "<", or an "&" that starts no reference. Otherwise 0.
function SsXml_MistakeIn(Text: String; Start, Stop: Integer): Integer;
var
  At: Integer;
  Name: String;
begin
  Text := SsScan_Part(Text, Start, Stop);
  Result := SsScan_Pos('<', Text);
  At := SsScan_Find(Text, 1, '&');
  while (Result = 0) and (At <= Length(Text)) do begin
    At := At + 1;
    Name := SsScan_Part(Text, At, SsScan_Find(Text, At, ';'));
    if (At + Length(Name) > Length(Text)) or not SsXml_IsReference(Name) then Result := At;
    At := SsScan_Find(Text, At, '&');
  end;
  if Result > 0 then Result := Result + Start - 1;
end;

// On False, At is past the attributes or at a faulty one.
function SsXml_NextAttribute(Text: String; var At: Integer; var Attribute: SsXml_Attribute): Boolean;
var
  Next: Integer;
begin
  Result := False;
  Attribute.Start := At;
  SsScan_SkipSpace(Text, At);
  Next := At;
  Attribute.Name := SsXml_TakeName(Text, Next);
  SsScan_SkipSpace(Text, Next);
  if (At = Attribute.Start) or (Attribute.Name = '') or not SsScan_Has(Text, Next, '=') then Exit;
  Next := Next + 1;
  SsScan_SkipSpace(Text, Next);
  if not SsScan_Has(Text, Next, '"') and not SsScan_Has(Text, Next, '''') then Exit;
  Attribute.ValueStart := Next + 1;
  Attribute.ValueStop := SsScan_Find(Text, Next + 1, SsScan_Part(Text, Next, Next + 1));
  Result := (Attribute.ValueStop <= Length(Text)) and (SsXml_MistakeIn(Text, Next + 1, Attribute.ValueStop) = 0);
  if Result then At := Attribute.ValueStop + 1;
end;

// If there is none, Attribute.Start is where one would go.
function SsXml_FindAttribute(Text: String; Element: Integer; Name: String; var Attribute: SsXml_Attribute): Boolean;
var
  At: Integer;
begin
  At := SsXml_Elements[Element].Start + 1 + Length(SsXml_Elements[Element].Name);
  repeat
    Result := SsXml_NextAttribute(Text, At, Attribute);
  until not Result or (Attribute.Name = Name);
end;

function SsXml_SkipPast(Text: String; var At: Integer; Ending: String): Boolean;
begin
  Result := SsScan_Find(Text, At + 1, Ending) <= Length(Text);
  if Result then At := SsScan_Find(Text, At + 1, Ending) + Length(Ending);
end;

// A comment, an instruction, CDATA, or a DOCTYPE with the declarations in it.
function SsXml_SkipMarkup(Text: String; var At: Integer): Boolean;
begin
  if SsScan_Has(Text, At, '<?') then
    Result := SsXml_SkipPast(Text, At, '?>')
  else if SsScan_Has(Text, At, '<!--') then
    Result := SsXml_SkipPast(Text, At, '-->')
  else if SsScan_Has(Text, At, '<![CDATA[') then
    Result := SsXml_SkipPast(Text, At, ']]>')
  else begin
    At := At + 1;
    Result := True;
    while Result and (At <= Length(Text)) and (Text[At] <> '>') do
      case Text[At] of
        '<': Result := SsXml_SkipMarkup(Text, At);
        '"', '''': Result := SsXml_SkipPast(Text, At, SsScan_Part(Text, At, At + 1));
      else
        At := At + 1;
      end;
    Result := Result and (At <= Length(Text));
    At := At + 1;
  end;
end;

function SsXml_OpenTag(Text: String; var At, Current: Integer): Boolean;
var
  Element: SsXml_Element;
  Attribute: SsXml_Attribute;
  Names: String;
  IsEmpty: Boolean;
begin
  Result := False;
  if (Current = 0) and (SsXml_Count > 1) then Exit;
  Element.Parent := Current;
  Element.Start := At;
  At := At + 1;
  Element.Name := SsXml_TakeName(Text, At);
  Names := ' ';
  while SsXml_NextAttribute(Text, At, Attribute) do begin
    if SsScan_Pos(' ' + Attribute.Name + ' ', Names) > 0 then Exit;
    Names := Names + Attribute.Name + ' ';
  end;
  IsEmpty := SsScan_Has(Text, At, '/');
  if IsEmpty then At := At + 1;
  Result := (Element.Name <> '') and SsScan_Has(Text, At, '>');
  if not Result then Exit;
  At := At + 1;
  Element.Inside := At;
  Element.Closing := At;
  Element.Stop := At;
  if SsXml_Count = GetArrayLength(SsXml_Elements) then SetArrayLength(SsXml_Elements, 2 * SsXml_Count);
  SsXml_Elements[SsXml_Count] := Element;
  SsXml_Elements[Current].Children := SsXml_Elements[Current].Children + 1;
  SsXml_Elements[Current].LastChild := SsXml_Count;
  if not IsEmpty then Current := SsXml_Count;
  SsXml_Count := SsXml_Count + 1;
end;

function SsXml_CloseTag(Text: String; var At, Current: Integer): Boolean;
begin
  SsXml_Elements[Current].Closing := At;
  At := At + 2;
  Result := (Current > 0) and (SsXml_TakeName(Text, At) = SsXml_Elements[Current].Name);
  if Result then SsScan_SkipSpace(Text, At);
  Result := Result and SsScan_Has(Text, At, '>');
  if not Result then Exit;
  At := At + 1;
  SsXml_Elements[Current].Stop := At;
  Current := SsXml_Elements[Current].Parent;
end;

// Fills the list, unless it is of this text already. A text may lack its root.
procedure SsXml_Parse(Path, Text: String);
var
  At, Tag, Current: Integer;
  IsValid: Boolean;
begin
  if SsXml_Parsed = '=' + Text then Exit;
  SsXml_Parsed := '';
  SetArrayLength(SsXml_Elements, 0);
  SetArrayLength(SsXml_Elements, 16);
  SsXml_Count := 1;
  SsXml_HasDocType := SsScan_Pos('<!DOCTYPE', Text) > 0;
  Current := 0;
  At := 1;
  IsValid := True;
  while IsValid and (At <= Length(Text)) do
    if Text[At] <> '<' then begin
      Tag := SsScan_Find(Text, At, '<');
      if Current = 0 then SsScan_SkipSpace(Text, At)
      else if SsXml_MistakeIn(Text, At, Tag) > 0 then At := SsXml_MistakeIn(Text, At, Tag) - 1
      else At := Tag;
      IsValid := At = Tag;
    end else if SsScan_Has(Text, At, '</') then
      IsValid := SsXml_CloseTag(Text, At, Current)
    else if SsScan_Has(Text, At, '<!') or SsScan_Has(Text, At, '<?') then
      IsValid := SsXml_SkipMarkup(Text, At)
    else
      IsValid := SsXml_OpenTag(Text, At, Current);
  if not IsValid or (Current <> 0) then SsRecipe_Fail('SsXmlInvalid', [Path, SsScan_LineNumber(Text, At)]);
  SsXml_Parsed := '=' + Text;
end;

function SsXml_Content(Text: String; Element: Integer): String;
begin
  Result := SsScan_Part(Text, SsXml_Elements[Element].Inside, SsXml_Elements[Element].Closing);
end;

function SsXml_Unescaped(Source: String): String;
var
  Name: String;
begin
  Result := SsScan_Take(Source, '&');
  while Source <> '' do begin
    Name := SsScan_Take(Source, ';');
    case Name of
      'amp': Name := '&';
      'lt': Name := '<';
      'gt': Name := '>';
      'quot': Name := '"';
      'apos': Name := '''';
    else
      if SsScan_Has(Name, 1, '#') then
        Name := SsScan_Letter(SsXml_CodeOf(Name))
      else
        Name := '&' + Name + ';';
    end;
    Result := Result + Name + SsScan_Take(Source, '&');
  end;
end;
