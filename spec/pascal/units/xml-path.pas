// Finds elements in the parsed text by an XPath such as //a/b[@key='x'][name='y'][2]. Its values are escaped as XML.

type
  SsXmlPath_Matches = array of Integer;

// Takes the first step off a path.
function SsXmlPath_TakeStep(var Path: String): String;
var
  At: Integer;
begin
  while SsScan_Has(Path, 1, '/') do
    Delete(Path, 1, 1);
  At := 1;
  while (At <= Length(Path)) and (Path[At] <> '/') do
    if Path[At] = '''' then At := SsScan_Find(Path, At + 1, '''') + 1 else At := At + 1;
  Result := SsScan_Part(Path, 1, At);
  Path := SsScan_Rest(Path, At);
end;

// Takes the last step off a path.
function SsXmlPath_TakeLast(var Path: String): String;
var
  Rest: String;
begin
  Rest := Path;
  repeat
    Result := SsXmlPath_TakeStep(Rest);
  until Rest = '';
  Path := SsScan_Part(Path, 1, Length(Path) - Length(Result));
end;

// Tests are what follows a step's first "[". On False, what is left is a position or nothing.
function SsXmlPath_TakeTest(var Tests, Name, Source: String): Boolean;
begin
  Result := SsScan_Pos('=', Tests) > 0;
  if not Result then Exit;
  Name := SsScan_Take(Tests, '=''');
  Source := SsScan_Take(Tests, ''']');
  Delete(Tests, 1, 1);
end;

function SsXmlPath_Passes(Text: String; Element: Integer; Name, Value: String): Boolean;
var
  Attribute: SsXml_Attribute;
  Child: Integer;
begin
  Result := False;
  if Name[1] = '@' then
    Result := SsXml_FindAttribute(Text, Element, SsScan_Rest(Name, 2), Attribute) and
      (SsXml_Unescaped(SsScan_Part(Text, Attribute.ValueStart, Attribute.ValueStop)) = Value)
  else if Name = '.' then
    Result := SsXml_Unescaped(SsXml_Content(Text, Element)) = Value
  else
    for Child := Element + 1 to SsXml_Elements[Element].LastChild do
      if (SsXml_Elements[Child].Parent = Element) and (SsXml_Elements[Child].Name = Name) then
        Result := Result or SsXmlPath_Passes(Text, Child, '.', Value);
end;

// In the order of the text. The empty path gives the document.
function SsXmlPath_Select(Text, Path: String): SsXmlPath_Matches;
var
  Found: SsXmlPath_Matches;
  // For each element of the step before, one more than its children that have passed so far.
  Passed: array of Integer;
  Step, Wanted, Tests, Name, Source: String;
  Element, Parent, Count: Integer;
  IsAnywhere, IsMatch: Boolean;
begin
  SsXml_Parse(SsEdit_Path, Text);
  SetArrayLength(Found, SsXml_Count);
  Count := 1;
  IsAnywhere := SsScan_Has(Path, 1, '//');
  while Path <> '' do begin
    SetArrayLength(Passed, 0);
    SetArrayLength(Passed, SsXml_Count);
    for Element := 0 to SsXml_Count - 1 do
      if IsAnywhere then Passed[Element] := 1 else if Element < Count then Passed[Found[Element]] := 1;
    IsAnywhere := False;
    Step := SsXmlPath_TakeStep(Path);
    Wanted := SsScan_Take(Step, '[');
    Count := 0;
    for Element := 1 to SsXml_Count - 1 do begin
      Parent := SsXml_Elements[Element].Parent;
      IsMatch := (Passed[Parent] > 0) and (SsXml_Elements[Element].Name = Wanted);
      Tests := Step;
      while IsMatch and SsXmlPath_TakeTest(Tests, Name, Source) do
        IsMatch := SsXmlPath_Passes(Text, Element, Name, SsXml_Unescaped(Source));
      if not IsMatch then Continue;
      if (Tests = '') or (Tests = IntToStr(Passed[Parent]) + ']') then begin
        Found[Count] := Element;
        Count := Count + 1;
      end;
      Passed[Parent] := Passed[Parent] + 1;
    end;
  end;
  SetArrayLength(Found, Count);
  Result := Found;
end;

// -1 if there is none.
function SsXmlPath_First(Text, Path: String): Integer;
var
  Found: SsXmlPath_Matches;
begin
  Found := SsXmlPath_Select(Text, Path);
  if GetArrayLength(Found) > 0 then Result := Found[0] else Result := -1;
end;
