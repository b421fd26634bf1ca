// Downloads into Setup's temporary folder. A file that is not there afterwards was skipped.
//: SsDownloadTitle = Downloading
//: SsDownloadDescription = Please wait while Setup downloads the files that it needs.
//: SsDownloadStatus = Downloading %1...
//: SsDownloadFailed = Setup could not download %1.
//: SsDownloadStopped = You stopped the download.
//: SsDownloadRetry = &Try again
//: SsDownloadSkip = &Skip this file
//: SsDownloadAbort = &Cancel Setup

type
  // What a silent install does about a failure. People are offered to skip, unless the file is required.
  SsDownload_Policy = (SsDownload_Stop, SsDownload_Skip, SsDownload_Required);

var
  SsDownload_Page: TDownloadWizardPage;
  // What was fetched so far, for when people go back and on again.
  SsDownload_Fetched: String;

<event('InitializeWizard')>
procedure SsDownload_InitializeWizard;
begin
  SsDownload_Page := CreateDownloadPage(CustomMessage('SsDownloadTitle'), CustomMessage('SsDownloadDescription'), nil);
end;

function SsDownload_WithoutPassword(Address: String): String;
var
  Start, Index: Integer;
begin
  Result := Address;
  Start := Pos('://', Address) + 3;
  Index := Start;
  while (Index <= Length(Address)) and (Address[Index] <> '/') do begin
    if Address[Index] = '@' then begin
      Result := Address;
      Delete(Result, Start, Index - Start + 1);
    end;
    Index := Index + 1;
  end;
end;

// Why the last attempt failed, or nothing.
function SsDownload_Attempt(Attempts: Integer): String;
var
  Attempt: Integer;
begin
  Result := '';
  for Attempt := 1 to Attempts do begin
    if Attempt > 1 then Sleep(1000);
    Result := '';
    try
      SsDownload_Page.Download;
    except
      Result := GetExceptionMessage;
      Log(Format('Attempt %d of %d failed: %s', [Attempt, Attempts, Result]));
    end;
    if (Result = '') or SsDownload_Page.AbortedByUser then Exit;
  end;
end;

function SsDownload_Ask(Failure, Details: String; Policy: SsDownload_Policy): Integer;
begin
  if SsRecipe_IsSilent then begin
    if Policy = SsDownload_Skip then Result := IDIGNORE else Result := IDABORT;
  end else if Policy = SsDownload_Required then
    Result := SuppressibleTaskDialogMsgBox(Failure, Details, mbError, MB_RETRYCANCEL, [CustomMessage('SsDownloadRetry')], 0, IDCANCEL)
  else
    Result := SuppressibleTaskDialogMsgBox(Failure, Details, mbError, MB_ABORTRETRYIGNORE, [CustomMessage('SsDownloadRetry'),
      CustomMessage('SsDownloadSkip'), CustomMessage('SsDownloadAbort')], 0, IDABORT);
end;

// Place is relative to the temporary folder.
procedure SsDownload_Fetch(Name, Address, Place, Sha256: String; Attempts: Integer; Policy: SsDownload_Policy);
var
  Key, Reason, Failure, Details: String;
  Answer: Integer;
begin
  Key := Place + #9 + Address + #9 + Sha256 + #10;
  if Pos(Key, SsDownload_Fetched) > 0 then Exit;
  // The address may have changed with a field, and the file that came from the other one is replaced.
  StringChangeEx(SsDownload_Fetched, Place + #9, '', True);
  DeleteFile(ExpandConstant('{tmp}\') + Place);
  SsDownload_Page.Clear;
  SsDownload_Page.Add(Address, Place, Sha256);
  Failure := SsRecipe_Text('SsDownloadFailed', [Name]);
  SsProgress_Show(SsDownload_Page, SsRecipe_Text('SsDownloadStatus', [Name]));
  repeat
    Reason := SsDownload_Attempt(Attempts);
    Details := SsDownload_WithoutPassword(Address) + #13#10#13#10 + Reason;
    Answer := IDOK;
    if (Reason <> '') and not SsDownload_Page.AbortedByUser then Answer := SsDownload_Ask(Failure, Details, Policy);
  until Answer <> IDRETRY;
  SsProgress_Hide(SsDownload_Page);
  if SsDownload_Page.AbortedByUser then SsRecipe_Fail('SsDownloadStopped', []);
  case Answer of
    IDOK: SsDownload_Fetched := SsDownload_Fetched + Key;
    IDIGNORE: Log('Going on without ' + Name + '.');
  else
    RaiseException(Failure + #13#10 + Details);
  end;
end;
