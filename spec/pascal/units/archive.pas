// Unpacks an archive into the temporary folder, from where Setup installs its files like any others.
//: SsArchiveTitle = Unpacking
//: SsArchiveDescription = Please wait while Setup unpacks the files that it needs.
//: SsArchiveStatus = Unpacking %1...
//: SsArchiveMissing = Setup cannot find %1.
//: SsArchiveDamaged = Setup could not unpack %1. It may be damaged, or the disk may be full.%n%n%2
//: SsArchiveStopped = You stopped the unpacking.
//: SsArchiveLacksFolder = %1 holds no folder named %2.
//: SsArchiveNoTar = Unpacking %1 needs Windows 10, version 1803, or later.

var
  SsArchive_Page: TExtractionWizardPage;

<event('InitializeWizard')>
procedure SsArchive_InitializeWizard;
begin
  SsArchive_Page := CreateExtractionPage(CustomMessage('SsArchiveTitle'), CustomMessage('SsArchiveDescription'), nil);
end;

procedure SsArchive_UnpackSevenZip(Path, Folder: String);
var
  Reason: String;
begin
  SsArchive_Page.Clear;
  SsArchive_Page.Add(Path, Folder, True);
  SsProgress_Show(SsArchive_Page, SsRecipe_Text('SsArchiveStatus', [ExtractFileName(Path)]));
  try
    SsArchive_Page.Extract;
  except
    Reason := GetExceptionMessage;
  end;
  SsProgress_Hide(SsArchive_Page);
  if SsArchive_Page.AbortedByUser then SsRecipe_Fail('SsArchiveStopped', []);
  if Reason <> '' then SsRecipe_Fail('SsArchiveDamaged', [ExtractFileName(Path), Reason]);
end;

// The engine reads only 7z. Windows' tar.exe loses letters from its arguments, so it gets a copy with a plain name.
procedure SsArchive_UnpackZip(Path, Folder: String);
var
  Name: String;
  Code: Integer;
begin
  Name := ExtractFileName(Path);
  SsRecipe_Status(SsRecipe_Text('SsArchiveStatus', [Name]));
  if not ForceDirectories(Folder) or not CopyFile(Path, ExtractFilePath(Folder) + 'packed', False) then
    SsRecipe_Fail('SsArchiveDamaged', [Name, '']);
  if not Exec(ExpandConstant('{sys}\tar.exe'), '-xf ..\packed', Folder, SW_HIDE, ewWaitUntilTerminated, Code) then
    SsRecipe_Fail('SsArchiveNoTar', [Name]);
  if Code <> 0 then SsRecipe_Fail('SsArchiveDamaged', [Name, 'tar.exe: ' + IntToStr(Code)]);
end;

// Wanted is a folder that the archive must hold, or empty.
procedure SsArchive_Unpack(Path, Folder, Wanted: String);
begin
  // People may have gone back, and chosen another archive.
  DelTree(Folder, True, True, True);
  if not FileExists(Path) then SsRecipe_Fail('SsArchiveMissing', [Path]);
  if SameText(ExtractFileExt(Path), '.zip') then
    SsArchive_UnpackZip(Path, Folder)
  else
    SsArchive_UnpackSevenZip(Path, Folder);
  if not DirExists(AddBackslash(Folder) + Wanted) then
    SsRecipe_Fail('SsArchiveLacksFolder', [ExtractFileName(Path), Wanted]);
end;
