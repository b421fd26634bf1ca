// Play sounds for Next, Back and Cancel
// Plays one of Windows' sounds on each real click, without holding up the wizard.
//
// For a sound of your own, let a file rule unpack it only when your code asks. Then call
// ExtractTemporaryFile('next.wav') and play '{tmp}\next.wav'.

const
  SoundAsync = 1;
  SoundNoDefault = 2;
  SoundFileName = $20000;

function StartSound(Path: String; Module, Flags: Cardinal): BOOL;
  external 'PlaySoundW@winmm.dll stdcall delayload setuponly';
function StopSound(Nothing, Module, Flags: Cardinal): BOOL;
  external 'PlaySoundW@winmm.dll stdcall delayload setuponly';

procedure PlayClick(Path: String);
begin
  // A silent install clicks Next by itself.
  if not WizardSilent then StartSound(ExpandConstant(Path), 0, SoundFileName or SoundAsync or SoundNoDefault);
end;

<event('NextButtonClick')>
function PlayNext(CurPageID: Integer): Boolean;
begin
  // Setup also moves on by itself from pages that have no button to click.
  if (CurPageID <> wpPreparing) and (CurPageID <> wpInstalling) then PlayClick('{win}\Media\ding.wav');
  Result := True;
end;

<event('BackButtonClick')>
function PlayBack(CurPageID: Integer): Boolean;
begin
  PlayClick('{win}\Media\chimes.wav');
  Result := True;
end;

<event('CancelButtonClick')>
procedure PlayCancel(CurPageID: Integer; var Cancel, Confirm: Boolean);
begin
  PlayClick('{win}\Media\chord.wav');
end;

<event('DeinitializeSetup')>
procedure StopClick;
begin
  if not WizardSilent then StopSound(0, 0, 0);
end;
