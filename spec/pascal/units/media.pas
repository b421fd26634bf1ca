// Pictures and documents that Setup carries for its pages. A silent run has no need to unpack them.

function SsMedia_Unpack(Name: String): String;
begin
  Result := ExpandConstant('{tmp}\') + Name;
  if not FileExists(Result) then
    ExtractTemporaryFile(Name);
end;

function SsMedia_Image(Name: String): TBitmapImage;
begin
  Result := TBitmapImage.Create(WizardForm);
  Result.Stretch := True;
  Result.Parent := SsControl_NewParent;
  if not WizardSilent then
    Result.Bitmap.LoadFromFile(SsMedia_Unpack(Name));
end;

function SsMedia_Document(Name: String): TRichEditViewer;
var
  Content: AnsiString;
begin
  Result := SsControl_RichText;
  if not WizardSilent and LoadStringFromFile(SsMedia_Unpack(Name), Content) then
    Result.RTFText := Content;
end;
