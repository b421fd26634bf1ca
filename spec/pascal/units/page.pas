// Pages of one's own, and the rules by which any page is skipped.

procedure SsPage_Create; forward;
function SsPage_IsSkipped(PageID: Integer): Boolean; forward;
// Whether Setup passes over one of its pages for a reason of its own.
function SsPage_IsAbsent(PageID: Integer): Boolean; forward;
function SsPage_Title(PageID: Integer): String; forward;
function SsPage_Description(PageID: Integer): String; forward;
// Setup sizes and mirrors its window after InitializeWizard, so controls are placed only when their page is entered.
procedure SsPage_Enter(PageID: Integer); forward;
// Runs after that, and again whenever an answer changes.
procedure SsPage_Refresh(PageID: Integer); forward;

function SsPage_Add(AfterID: Integer): Integer;
begin
  Result := CreateCustomPage(AfterID, '', '').ID;
end;

// The engine's own constant for the install folder fails, or is stale, until its page is past.
function SsPage_Folder(Param: String): String;
begin
  Result := WizardDirValue;
end;

function SsPage_IsShown(PageID: Integer): Boolean;
begin
  Result := not SsPage_IsAbsent(PageID) and not SsPage_IsSkipped(PageID);
end;

// Of these pages, the last that is shown starts the installation. Setup itself says so only on the Ready page.
procedure SsPage_MarkLast(Pages: array of Integer);
var
  I: Integer;
  Caption: String;
begin
  Caption := SetupMessage(msgButtonInstall);
  for I := GetArrayLength(Pages) - 1 downto 0 do
    if Pages[I] = WizardForm.CurPageID then begin
      WizardForm.NextButton.Caption := Caption;
      Exit;
    end else if SsPage_IsShown(Pages[I]) then
      Caption := SetupMessage(msgButtonNext);
end;

// Ends a page's own list or text at Bottom, and lifts what lies below it.
procedure SsPage_MakeRoom(Bottom: Integer; Content: TControl; Below: array of TControl);
var
  I, Excess: Integer;
  Lowest: TControl;
begin
  Lowest := Content;
  if GetArrayLength(Below) > 0 then
    Lowest := Below[GetArrayLength(Below) - 1];
  Excess := Lowest.Top + Lowest.Height - ScaleY(Bottom);
  if Excess <= 0 then
    Exit;
  Content.Height := Content.Height - Excess;
  for I := 0 to GetArrayLength(Below) - 1 do
    Below[I].Top := Below[I].Top - Excess;
end;

procedure SsPage_Changed;
var
  PageID: Integer;
begin
  PageID := WizardForm.CurPageID;
  if SsPage_Title(PageID) <> '' then
    PageFromID(PageID).Caption := SsPage_Title(PageID);
  if SsPage_Description(PageID) <> '' then
    PageFromID(PageID).Description := SsPage_Description(PageID);
  SsPage_Refresh(PageID);
end;

<event('InitializeWizard')>
procedure SsPage_InitializeWizard;
begin
  SsPage_Create;
end;

<event('ShouldSkipPage')>
function SsPage_ShouldSkipPage(PageID: Integer): Boolean;
begin
  Result := SsPage_IsSkipped(PageID);
end;

<event('CurPageChanged')>
procedure SsPage_CurPageChanged(CurPageID: Integer);
begin
  SsPage_Enter(CurPageID);
  SsPage_Changed;
end;
