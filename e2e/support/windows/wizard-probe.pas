// Goes into a test's installer as the author's own code. Whenever the file C:\probe\ask appears, it describes the
// wizard in C:\probe\answer. It changes nothing.

var
  ProbeTimer: Longword;

function ProbeSetTimer(Window, Id, Interval, Callback: Longword): Longword; external 'SetTimer@user32.dll stdcall';
function ProbeKillTimer(Window, Id: Longword): Integer; external 'KillTimer@user32.dll stdcall';
function ProbeToScreen(Window: HWND; var Point: TPoint): Integer; external 'ClientToScreen@user32.dll stdcall';
function ProbeItem(Dialog: HWND; Id: Integer): HWND; external 'GetDlgItem@user32.dll stdcall';
function ProbeIsShown(Window: HWND): Integer; external 'IsWindowVisible@user32.dll stdcall';
function ProbeCaption(Window: HWND; Text: String; Size: Integer): Integer; external 'GetWindowTextW@user32.dll stdcall';

function ProbeQuote(Text: String): String;
begin
  StringChangeEx(Text, '\', '\\', True);
  StringChangeEx(Text, '"', '\"', True);
  StringChangeEx(Text, #13, '', True);
  StringChangeEx(Text, #10, '\n', True);
  StringChangeEx(Text, #9, '\t', True);
  Result := '"' + Text + '"';
end;

function ProbeFlag(Name: String; Value: Boolean): String;
begin
  if Value then Result := ',"' + Name + '":true' else Result := ',"' + Name + '":false';
end;

function ProbeText(Kind, Text: String): String;
begin
  Result := '"kind":"' + Kind + '","text":' + ProbeQuote(Text);
end;

function ProbeContent(C: TControl): String;
begin
  if C is TNewStaticText then
    Result := ProbeText('label', TNewStaticText(C).Caption) + ProbeFlag('bold', fsBold in TNewStaticText(C).Font.Style) +
      ProbeFlag('underlined', fsUnderline in TNewStaticText(C).Font.Style)
  else if C is TRichEditViewer then Result := ProbeText('richText', TRichEditViewer(C).Lines.Text)
  else if C is TMemo then Result := ProbeText('memo', TMemo(C).Text)
  else if C is TPasswordEdit then Result := ProbeText('password', TPasswordEdit(C).Text)
  else if C is TEdit then Result := ProbeText('edit', TEdit(C).Text)
  else if C is TComboBox then Result := ProbeText('dropdown', TComboBox(C).Text)
  else if C is TButton then Result := ProbeText('button', TButton(C).Caption)
  else if C is TCheckBox then
    Result := ProbeText('checkbox', TCheckBox(C).Caption) + ProbeFlag('checked', TCheckBox(C).Checked)
  else if C is TRadioButton then
    Result := ProbeText('radio', TRadioButton(C).Caption) + ProbeFlag('checked', TRadioButton(C).Checked)
  else if C is TNewCheckListBox then Result := ProbeText('list', TNewCheckListBox(C).Items.Text)
  else if C is TBitmapImage then Result := ProbeText('image', '')
  else if C is TBevel then Result := ProbeText('separator', '')
  else Result := '';
end;

function ProbeControls(Parent: TWinControl; X, Y: Integer; Enabled: Boolean): String;
var
  I: Integer;
  C: TControl;
begin
  Result := '';
  for I := 0 to Parent.ControlCount - 1 do begin
    C := Parent.Controls[I];
    if not C.Visible then Continue;
    if ProbeContent(C) <> '' then
      Result := Result + ',{' + ProbeContent(C) + ProbeFlag('enabled', Enabled and C.Enabled) +
        ProbeFlag('focused', C = WizardForm.ActiveControl) +
        Format(',"x":%d,"y":%d,"width":%d,"height":%d}', [X + C.Left, Y + C.Top, C.Width, C.Height])
    else if C is TWinControl then
      Result := Result + ProbeControls(TWinControl(C), X + C.Left, Y + C.Top, Enabled and C.Enabled);
  end;
end;

function ProbeMessage: String;
var
  Dialog: HWND;
begin
  Result := '';
  Dialog := FindWindowByClassName('#32770');
  if (Dialog = 0) or (ProbeIsShown(Dialog) = 0) then Exit;
  if ProbeItem(Dialog, $FFFF) <> 0 then Dialog := ProbeItem(Dialog, $FFFF);
  Result := StringOfChar(' ', 2000);
  Result := Copy(Result, 1, ProbeCaption(Dialog, Result, 2000));
end;

procedure ProbeTick(Window, Message, Id, Time: Longword);
var
  Origin: TPoint;
  Title, Controls: String;
  Lines: TArrayOfString;
begin
  if not WizardForm.Visible or not DeleteFile('C:\probe\ask') then Exit;
  ProbeToScreen(WizardForm.Handle, Origin);
  if WizardForm.CurPageID = wpWelcome then Title := WizardForm.WelcomeLabel1.Caption
  else if WizardForm.CurPageID = wpFinished then Title := WizardForm.FinishedHeadingLabel.Caption
  else Title := WizardForm.PageNameLabel.Caption;
  Controls := ProbeControls(WizardForm, 0, 0, True);
  Delete(Controls, 1, 1);
  SetArrayLength(Lines, 1);
  Lines[0] := Format('{"pageId":%d,"title":%s,"message":%s,"client":{"x":%d,"y":%d,"width":%d,"height":%d},', [
    WizardForm.CurPageID, ProbeQuote(Trim(Title)), ProbeQuote(ProbeMessage),
    Origin.X, Origin.Y, WizardForm.ClientWidth, WizardForm.ClientHeight]) +
    Format('"scale":{"x":%d,"y":%d},"controls":', [ScaleX(78000), ScaleY(78000)]) +
    '[' + Controls + ']}';
  SaveStringsToUTF8FileWithoutBOM('C:\probe\draft', Lines, False);
  RenameFile('C:\probe\draft', 'C:\probe\answer');
end;

<event('InitializeWizard')>
procedure ProbeStart;
begin
  ProbeTimer := ProbeSetTimer(0, 0, 100, CreateCallback(@ProbeTick));
end;

// On a busy machine, answering would keep Setup from copying its files.
<event('CurStepChanged')>
procedure ProbePause(CurStep: TSetupStep);
begin
  if CurStep = ssInstall then ProbeKillTimer(0, ProbeTimer);
  if CurStep = ssPostInstall then ProbeStart;
end;

<event('DeinitializeSetup')>
procedure ProbeStop;
begin
  ProbeKillTimer(0, ProbeTimer);
end;
