// Changes every file in C:\many, and logs what Setup's parser and Windows' own make of it.

procedure EditJson(Path: String);
var
  Place: String;
begin
  Place := SsJsonSource_Value(ChangeFileExt(Path, '.plan'), 'place');
  SsJsonEdit_Use;
  SsEdit_Open(Path, SsEdit_RequireFile);
  if Place = '' then Exit;
  if SsJsonSource_Value(ChangeFileExt(Path, '.plan'), 'removes') = 'true' then
    SsEdit_Remove(Place)
  else
    SsEdit_Set(Place, SsJsonEdit_String(SsJsonSource_Value(ChangeFileExt(Path, '.plan'), 'value')), SsEdit_Always);
  SsEdit_Save(SsEdit_Leave, SsTextFile_Utf8);
end;

procedure EditXml(Path: String);
var
  Document: Variant;
  Value, Attribute, Content: String;
begin
  Document := CreateOleObject('Msxml2.DOMDocument.6.0');
  if not Document.load(Path) then Log('MSXML refuses ' + Path);
  Value := SsJsonSource_Value(ChangeFileExt(Path, '.plan'), 'value');
  SsXmlEdit_Use;
  SsEdit_Open(Path, SsEdit_RequireFile);
  SsEdit_Set('/r/a/n[@k=''' + SsXmlEdit_Escaped(Value) + ''']/@v', SsXmlEdit_Escaped(Value), SsEdit_Always);
  SsEdit_Set('/r/t/text()', SsXmlEdit_Content(Value), SsEdit_Always);
  SsEdit_Remove('//b');
  SsEdit_Save(SsEdit_Leave, SsTextFile_Utf8);
  Document.preserveWhiteSpace := True;
  Document.load(Path);
  Attribute := Document.selectSingleNode('/r/a/n[@k=@v]/@v').text;
  Content := Document.selectSingleNode('/r/t').text;
  Log('MSXML reads ' + Path + ' [' + SsJsonEdit_String(Attribute) + ',' + SsJsonEdit_String(Content) + ',' +
    IntToStr(Document.selectNodes('//b').length) + ']');
end;

function InitializeSetup: Boolean;
var
  Found: TFindRec;
begin
  Result := not SsSwitch_Has('Many');
  if Result or not FindFirst('C:\many\*', Found) then Exit;
  repeat
    try
      if ExtractFileExt(Found.Name) = '.json' then EditJson('C:\many\' + Found.Name);
      if ExtractFileExt(Found.Name) = '.xml' then EditXml('C:\many\' + Found.Name);
    except
      Log('Refused ' + Found.Name + ': ' + GetExceptionMessage);
    end;
  until not FindNext(Found);
  FindClose(Found);
end;

// As another program would, it keeps a file open without letting others replace it.
procedure CurStepChanged(CurStep: TSetupStep);
begin
  if (CurStep = ssInstall) and SsSwitch_Has('Bad') then TFileStream.Create('C:\bad\locked.json', fmOpenRead or fmShareDenyWrite);
end;
