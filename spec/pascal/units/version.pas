// Takes the characters from First to Last off the start of Text.
function SsVersion_TakeRun(var Text: String; First, Last: Char): String;
var
  Count: Integer;
begin
  Count := 0;
  while (Count < Length(Text)) and (Text[Count + 1] >= First) and (Text[Count + 1] <= Last) do
    Count := Count + 1;
  Result := Copy(Text, 1, Count);
  Delete(Text, 1, Count);
end;

function SsVersion_StartsWithDigit(Text: String): Boolean;
begin
  Result := (Text <> '') and (Text[1] >= '0') and (Text[1] <= '9');
end;

function SsVersion_Sign(Number: Integer): Integer;
begin
  Result := 0;
  if Number < 0 then Result := -1;
  if Number > 0 then Result := 1;
end;

// Compares whole numbers of any length.
function SsVersion_CompareDigits(A, B: String): Integer;
begin
  while Length(A) < Length(B) do A := '0' + A;
  while Length(B) < Length(A) do B := '0' + B;
  Result := SsVersion_Sign(CompareStr(A, B));
end;

function SsVersion_Bare(Version: String): String;
begin
  Result := Trim(Version);
  Result := Lowercase(Result);
  if Copy(Result, 1, 1) = 'v' then Delete(Result, 1, 1);
  if Pos('' + '+', Result) > 0 then Result := Copy(Result, 1, Pos('' + '+', Result) - 1);
end;

function SsVersion_IsValid(Version: String): Boolean;
begin
  Result := SsVersion_StartsWithDigit(SsVersion_Bare(Version));
end;

function SsVersion_TakeNumber(var Text: String): String;
begin
  Result := SsVersion_TakeRun(Text, '0', '9');
  if (Result <> '') and (Copy(Text, 1, 1) = '.') then Delete(Text, 1, 1);
end;

// The count of commits in a suffix such as -13-g5fc45fd0, which is no pre-release.
function SsVersion_TakeCommits(var Suffix: String): String;
var
  Rest: String;
begin
  Rest := Copy(Suffix, 2, Length(Suffix));
  Result := SsVersion_TakeRun(Rest, '0', '9');
  if (Copy(Suffix, 1, 1) = '-') and (Result <> '') and (Copy(Rest, 1, 2) = '-g') then
    Suffix := ''
  else
    Result := '';
end;

function SsVersion_TakeWord(var Text: String): String;
begin
  Result := '';
  while (Result = '') and (Text <> '') do begin
    Result := SsVersion_TakeRun(Text, '0', '9');
    if Result = '' then Result := SsVersion_TakeRun(Text, 'a', 'z');
    if Result = '' then Delete(Text, 1, 1);
  end;
end;

function SsVersion_CompareSuffixes(A, B: String): Integer;
var
  WordA, WordB: String;
begin
  WordA := SsVersion_TakeWord(A);
  WordB := SsVersion_TakeWord(B);
  Result := 0;
  if (WordA = '') and (WordB <> '') then Result := 1;
  if (WordA <> '') and (WordB = '') then Result := -1;
  while (Result = 0) and (WordA + WordB <> '') do begin
    if SsVersion_StartsWithDigit(WordA) and SsVersion_StartsWithDigit(WordB) then
      Result := SsVersion_CompareDigits(WordA, WordB)
    else
      Result := SsVersion_Sign(CompareStr(WordA, WordB));
    WordA := SsVersion_TakeWord(A);
    WordB := SsVersion_TakeWord(B);
  end;
end;

// -1 if A is older than B, 1 if it is newer, else 0. 1.2 is v1.2.0, and 1.2-rc1 comes before it.
function SsVersion_Compare(A, B: String): Integer;
begin
  A := SsVersion_Bare(A);
  B := SsVersion_Bare(B);
  Result := 0;
  while (Result = 0) and (SsVersion_StartsWithDigit(A) or SsVersion_StartsWithDigit(B)) do
    Result := SsVersion_CompareDigits(SsVersion_TakeNumber(A), SsVersion_TakeNumber(B));
  if Result = 0 then Result := SsVersion_CompareDigits(SsVersion_TakeCommits(A), SsVersion_TakeCommits(B));
  if Result = 0 then Result := SsVersion_CompareSuffixes(A, B);
end;

// Whether an order such as -1 satisfies a relation such as '<='.
function SsVersion_Satisfies(Order: Integer; Relation: String): Boolean;
var
  Sign: String;
begin
  Sign := Copy('<=>', Order + 2, 1);
  Result := Pos(Sign, Relation) > 0;
end;

// False if either side is no version.
function SsVersion_Is(A, Relation, B: String): Boolean;
begin
  Result := SsVersion_IsValid(A) and SsVersion_IsValid(B) and SsVersion_Satisfies(SsVersion_Compare(A, B), Relation);
end;
