// Each question about the PC is asked once, before Setup changes anything, so a condition keeps its answer.
var
  SsFact_Questions, SsFact_Answers: TArrayOfString;

procedure SsFact_AskAll; forward;

function SsFact_Recall(Question: String; var Answer: String): Boolean;
var
  Index: Integer;
begin
  Index := GetArrayLength(SsFact_Questions) - 1;
  while (Index >= 0) and not SameText(SsFact_Questions[Index], Question) do
    Index := Index - 1;
  Result := Index >= 0;
  if Result then Answer := SsFact_Answers[Index];
end;

procedure SsFact_Keep(Question, Answer: String);
var
  Count: Integer;
begin
  Count := GetArrayLength(SsFact_Questions);
  SetArrayLength(SsFact_Questions, Count + 1);
  SetArrayLength(SsFact_Answers, Count + 1);
  SsFact_Questions[Count] := Question;
  SsFact_Answers[Count] := Answer;
end;

function SsFact_FirstAnswer(Question, AnswerNow: String): String;
var
  Answer: String;
begin
  if not SsFact_Recall(Question, Answer) then begin
    Answer := AnswerNow;
    SsFact_Keep(Question, Answer);
  end;
  Result := Answer;
end;

function SsFact_WasTrue(Question: String; IsTrueNow: Boolean): Boolean;
begin
  if IsTrueNow then
    Result := SsFact_FirstAnswer(Question, 'yes') = 'yes'
  else
    Result := SsFact_FirstAnswer(Question, 'no') = 'yes';
end;

function SsFact_FileExists(Path: String): Boolean;
begin
  Result := SsFact_WasTrue('file ' + Path, FileExists(Path));
end;

function SsFact_FolderExists(Path: String): Boolean;
begin
  Result := SsFact_WasTrue('folder ' + Path, DirExists(Path));
end;

function SsFact_FileVersion(Path: String): String;
var
  Version: String;
begin
  if not GetVersionNumbersString(Path, Version) then Version := '';
  Result := SsFact_FirstAnswer('version ' + Path, Version);
end;

function SsFact_HasKey(Root, View: Integer; Key: String): Boolean;
begin
  Result := SsFact_WasTrue(Format('key %d %d %s', [Root, View, Key]), SsRegistry_HasKey(Root, View, Key));
end;

function SsFact_HasValue(Root, View: Integer; Key, Name: String): Boolean;
begin
  Result := SsFact_WasTrue(Format('value %d %d %s'#10'%s', [Root, View, Key, Name]),
    SsRegistry_HasValue(Root, View, Key, Name));
end;

function SsFact_Value(Root, View: Integer; Key, Name: String): String;
begin
  Result := SsFact_FirstAnswer(Format('data %d %d %s'#10'%s', [Root, View, Key, Name]),
    SsRegistry_Value(Root, View, Key, Name));
end;

<event('PrepareToInstall')>
function SsFact_BeforeChanges(var NeedsRestart: Boolean): String;
begin
  SsFact_AskAll;
  Result := '';
end;
