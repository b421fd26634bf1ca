// A window that closes by itself.
//: SsNoticeCountdown = This closes in %1 s.

var
  SsNotice_Form: TSetupForm;
  SsNotice_Countdown: TNewStaticText;
  SsNotice_SecondsLeft: Integer;

// Once the programs ticked on the last page have been started.
procedure SsNotice_AtEnd; forward;

procedure SsNotice_Close(Sender: TObject);
begin
  SsNotice_Form.Close;
end;

procedure SsNotice_Tick(Window, Message, Id, Time: Longword);
begin
  SsNotice_SecondsLeft := SsNotice_SecondsLeft - 1;
  if SsNotice_SecondsLeft > 0 then
    SsNotice_Countdown.Caption := SsRecipe_Text('SsNoticeCountdown', [IntToStr(SsNotice_SecondsLeft)])
  else
    SsNotice_Close(nil);
end;

procedure SsNotice_Show(Title, Text: String; Seconds: Integer; CountsDown: Boolean);
var
  Body: TNewStaticText;
  Button: TNewButton;
  Timer: Longword;
begin
  if WizardSilent then Exit;
  SsNotice_SecondsLeft := Seconds;
  SsNotice_Form := SsDialog_Create(Title, Text, Body);
  try
    Button := SsDialog_AddButton(SsNotice_Form, SetupMessage(msgButtonOK), mrOk, 1, Body.Top + Body.Height + ScaleY(18));
    SsNotice_Countdown := TNewStaticText.Create(SsNotice_Form);
    SsNotice_Countdown.Parent := SsNotice_Form;
    SsNotice_Countdown.AutoSize := False;
    SsNotice_Countdown.SetBounds(Body.Left, Button.Top + ScaleY(5), Button.Left - Body.Left - ScaleX(8), ScaleY(16));
    SsNotice_Countdown.Caption := SsRecipe_Text('SsNoticeCountdown', [IntToStr(Seconds)]);
    SsNotice_Countdown.Visible := CountsDown;
    SsNotice_Countdown.OnClick := @SsNotice_Close;
    SsNotice_Form.OnClick := @SsNotice_Close;
    Body.OnClick := @SsNotice_Close;
    Timer := SsTimer_Set(0, 0, 1000, CreateCallback(@SsNotice_Tick));
    Log('Showing the notice ' + Title + '.');
    SsDialog_Show(SsNotice_Form);
    Log('The notice has closed.');
  finally
    SsTimer_Kill(0, Timer);
    SsNotice_Form.Free;
  end;
end;

<event('CurStepChanged')>
procedure SsNotice_CurStepChanged(CurStep: TSetupStep);
begin
  if (CurStep = ssDone) and not SsRecipe_HasFailed then SsNotice_AtEnd;
end;
