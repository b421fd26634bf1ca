// The uninstaller cannot unpack anything, so Setup installs what it needs. It works on copies in its temporary folder,
// which goes last.

function SsUninstallMedia_Path(Name: String): String;
begin
  Result := ExpandConstant('{tmp}\') + Name;
end;

<event('InitializeUninstall')>
function SsUninstallMedia_Fetch: Boolean;
var
  Folder: String;
  Names: TArrayOfString;
  Index: Integer;
begin
  Result := True;
  Folder := ExpandConstant('{app}\uninstall-files\');
  Names := SsFileTree_List(Folder, '*', False);
  for Index := 0 to GetArrayLength(Names) - 1 do
    if not SsFileTree_Copy(Folder + Names[Index], SsUninstallMedia_Path(Names[Index])) then
      Log('Could not copy ' + Folder + Names[Index]);
end;

procedure SsUninstallMedia_Show; forward;

procedure SsUninstallMedia_PlaceBelowBar(Control: TControl);
var
  Bar: TControl;
begin
  Bar := UninstallProgressForm.ProgressBar;
  Control.Parent := UninstallProgressForm.InstallingPage;
  Control.SetBounds(Bar.Left, Bar.Top + Bar.Height + ScaleY(12), Bar.Width, Bar.Width div 3);
end;

procedure SsUninstallMedia_Picture(Name: String; IsInCorner: Boolean);
var
  Image: TBitmapImage;
begin
  if not FileExists(SsUninstallMedia_Path(Name)) then Exit;
  Image := UninstallProgressForm.WizardSmallBitmapImage;
  if not IsInCorner then begin
    Image := TBitmapImage.Create(UninstallProgressForm);
    SsUninstallMedia_PlaceBelowBar(Image);
  end;
  Image.Stretch := True;
  Image.Bitmap.LoadFromFile(SsUninstallMedia_Path(Name));
  Log('Showing ' + Name);
end;

procedure SsUninstallMedia_Document(Name: String);
var
  Viewer: TRichEditViewer;
  Content: AnsiString;
begin
  if not LoadStringFromFile(SsUninstallMedia_Path(Name), Content) then Exit;
  Viewer := TRichEditViewer.Create(UninstallProgressForm);
  SsUninstallMedia_PlaceBelowBar(Viewer);
  Viewer.Anchors := [akLeft, akTop, akRight, akBottom];
  Viewer.ReadOnly := True;
  Viewer.ScrollBars := ssVertical;
  Viewer.UseRichEdit := True;
  Viewer.RTFText := Content;
  Log('Showing ' + Name);
end;

<event('InitializeUninstallProgressForm')>
procedure SsUninstallMedia_InitializeForm;
begin
  try
    SsUninstallMedia_Show;
  except
    // A damaged picture is no reason to stay installed.
    Log('Could not show it: ' + GetExceptionMessage);
  end;
end;
