// Works out which components or tasks are ticked and locked, from what people want and what the rules allow.

const
  SsOptions_Radio = 1;
  SsOptions_Alone = 2;   // Stays ticked without its children.
  SsOptions_Apart = 4;   // Ticking its parent does not tick it.
  SsOptions_Fixed = 8;
  SsOptions_Headed = 16; // A heading parts it from the radio buttons before it.

  SsOptions_NoRule = 0;
  SsOptions_SuggestTicked = 1;
  SsOptions_SuggestUnticked = 2;
  SsOptions_KeepTicked = 3;
  SsOptions_KeepUnticked = 4;

type
  SsOptions_Option = record
    Name: String;
    Needs: TArrayOfString;
    Traits, Parent, Level, Rule, Hint: Integer;
    Group: Integer; // The first radio button of its group, or -1.
    Row: Integer;   // Its place in Setup's list, or -1.
    Offered, Wanted: Boolean;
    Decided: Boolean; // By a person or a switch, which outranks a suggestion.
    Barred, Ticked, Needed, Locked: Boolean;
  end;
  SsOptions_List = array of SsOptions_Option;
  SsOptions_Marks = array of Boolean;

function SsOptions_Find(var All: SsOptions_List; Name: String): Integer;
begin
  Result := GetArrayLength(All) - 1;
  while (Result >= 0) and (All[Result].Name <> Name) do
    Result := Result - 1;
end;

function SsOptions_Has(var All: SsOptions_List; I, Trait: Integer): Boolean;
begin
  Result := (All[I].Traits and Trait) <> 0;
end;

procedure SsOptions_Add(var All: SsOptions_List; Name: String; Traits: Integer; Needs: TArrayOfString);
var
  I, Parent: Integer;
begin
  Parent := SsOptions_Find(All, ExtractFileDir(Name));
  I := GetArrayLength(All);
  SetArrayLength(All, I + 1);
  All[I].Name := Name;
  All[I].Traits := Traits;
  All[I].Needs := Needs;
  All[I].Parent := Parent;
  All[I].Row := -1;
  All[I].Offered := True;
  if Parent >= 0 then
    All[I].Level := All[Parent].Level + 1;
end;

procedure SsOptions_Rule(var All: SsOptions_List; Name: String; Rule: Integer);
var
  I: Integer;
begin
  I := SsOptions_Find(All, Name);
  if All[I].Rule = SsOptions_NoRule then
    All[I].Rule := Rule;
end;

// The value of a switch with commas around it, or nothing if the switch is absent.
function SsOptions_Switch(Name: String): String;
var
  I: Integer;
begin
  Result := '';
  for I := 1 to ParamCount do
    if Pos('/' + Name + '=', AnsiLowercase(ParamStr(I))) = 1 then
      Result := ',' + AnsiLowercase(Copy(ParamStr(I), Length(Name) + 3, Length(ParamStr(I)))) + ',';
  StringChangeEx(Result, '/', '\', True);
  StringChangeEx(Result, ' ', '', True);
end;

// Marks an option and all that must be ticked with it.
procedure SsOptions_Pull(var All: SsOptions_List; I: Integer; WithNeeds: Boolean; var Marks: SsOptions_Marks);
var
  N: Integer;
begin
  SetArrayLength(Marks, GetArrayLength(All));
  if (I < 0) or Marks[I] then
    Exit;
  Marks[I] := True;
  SsOptions_Pull(All, All[I].Parent, WithNeeds, Marks);
  if WithNeeds then
    for N := 0 to GetArrayLength(All[I].Needs) - 1 do
      SsOptions_Pull(All, SsOptions_Find(All, All[I].Needs[N]), True, Marks);
end;

// Whether an option can be ticked while those in Taken stay ticked.
function SsOptions_Fits(var All: SsOptions_List; I: Integer; WithNeeds: Boolean; var Taken: SsOptions_Marks): Boolean;
var
  Pulled: SsOptions_Marks;
  J, K: Integer;
begin
  Result := not All[I].Barred;
  SsOptions_Pull(All, I, WithNeeds, Pulled);
  for J := 0 to GetArrayLength(All) - 1 do
    if Pulled[J] and (All[J].Group >= 0) then
      for K := All[J].Group to GetArrayLength(All) - 1 do
        if Taken[K] and (K <> J) and (All[K].Group = All[J].Group) then
          Result := False;
end;

// Finds the groups of radio buttons, and what each rule suggests to its option and those inside it.
procedure SsOptions_Arrange(var All: SsOptions_List);
var
  I, J, Parent: Integer;
  Parted: Boolean;
begin
  for I := 0 to GetArrayLength(All) - 1 do begin
    Parent := All[I].Parent;
    All[I].Group := -1;
    if All[I].Offered and SsOptions_Has(All, I, SsOptions_Radio) then begin
      All[I].Group := I;
      Parted := SsOptions_Has(All, I, SsOptions_Headed);
      J := I - 1;
      while (J > Parent) and not (All[J].Offered and (All[J].Parent = Parent)) do begin
        Parted := Parted or SsOptions_Has(All, J, SsOptions_Headed);
        J := J - 1;
      end;
      if (J > Parent) and not Parted and (All[J].Group >= 0) then
        All[I].Group := All[J].Group;
    end;

    All[I].Hint := All[I].Rule;
    if All[I].Rule = SsOptions_KeepTicked then
      All[I].Hint := SsOptions_SuggestTicked;
    if (All[I].Rule = SsOptions_NoRule) and (Parent >= 0) then
      if (All[Parent].Hint = SsOptions_SuggestUnticked) or
         not SsOptions_Has(All, I, SsOptions_Radio or SsOptions_Apart) then
        All[I].Hint := All[Parent].Hint;
    if All[I].Decided then
      All[I].Hint := SsOptions_NoRule;
  end;
end;

// Bars what is absent or kept unticked, and all that depends on it.
procedure SsOptions_Bar(var All: SsOptions_List);
var
  I, J: Integer;
  Pulled: SsOptions_Marks;
begin
  for I := 0 to GetArrayLength(All) - 1 do begin
    SetArrayLength(Pulled, 0);
    SsOptions_Pull(All, I, True, Pulled);
    All[I].Barred := False;
    for J := 0 to GetArrayLength(All) - 1 do
      if Pulled[J] and (not All[J].Offered or (All[J].Rule = SsOptions_KeepUnticked)) then
        All[I].Barred := True;
  end;
end;

function SsOptions_IsKept(var All: SsOptions_List; I: Integer): Boolean;
begin
  Result := SsOptions_Has(All, I, SsOptions_Fixed) or (All[I].Rule = SsOptions_KeepTicked);
end;

// Where two radio buttons are asked for, the lower rank gets its way. Rank 3 asks for nothing.
function SsOptions_Rank(var All: SsOptions_List; I: Integer): Integer;
begin
  if SsOptions_IsKept(All, I) then
    Result := 0
  else if All[I].Hint = SsOptions_SuggestTicked then
    Result := 1
  else if not All[I].Wanted or (All[I].Hint = SsOptions_SuggestUnticked) then
    Result := 3
  else if GetArrayLength(All[I].Needs) > 0 then
    Result := 1
  else
    Result := 2;
end;

// Gives a group of radio buttons its choice, if it has none.
procedure SsOptions_FillGroup(var All: SsOptions_List; First: Integer; var Ticks: SsOptions_Marks);
var
  I: Integer;
begin
  if (All[First].Parent >= 0) and not Ticks[All[First].Parent] then
    Exit;
  for I := First to GetArrayLength(All) - 1 do
    if (All[I].Group = First) and (Ticks[I] or SsOptions_Fits(All, I, True, Ticks)) then begin
      SsOptions_Pull(All, I, True, Ticks);
      Exit;
    end;
  Ticks[First] := True;
end;

// A mere heading is ticked only through its children.
function SsOptions_IsEmptyHeading(var All: SsOptions_List; I: Integer; var Ticks: SsOptions_Marks): Boolean;
var
  J: Integer;
begin
  Result := False;
  if not SsOptions_Has(All, I, SsOptions_Radio or SsOptions_Alone) then
    for J := I + 1 to GetArrayLength(All) - 1 do
      if (All[J].Parent = I) and All[J].Offered then begin
        Result := not Ticks[J];
        if Ticks[J] then
          Exit;
      end;
end;

procedure SsOptions_Lock(var All: SsOptions_List);
var
  I, N, Other: Integer;
  Held: SsOptions_Marks;
begin
  SetArrayLength(Held, GetArrayLength(All));
  for I := 0 to GetArrayLength(All) - 1 do
    All[I].Needed := False;
  for I := 0 to GetArrayLength(All) - 1 do
    if All[I].Ticked then begin
      if SsOptions_IsKept(All, I) then
        SsOptions_Pull(All, I, False, Held);
      for N := 0 to GetArrayLength(All[I].Needs) - 1 do begin
        Other := SsOptions_Find(All, All[I].Needs[N]);
        All[Other].Needed := All[Other].Ticked;
        if All[Other].Ticked then
          SsOptions_Pull(All, Other, False, Held);
      end;
    end;
  for I := 0 to GetArrayLength(All) - 1 do
    if All[I].Ticked then
      All[I].Locked := All[I].Needed or SsOptions_IsKept(All, I)
    else
      // Choosing a radio button drops its neighbour's needs, so those must not lock it.
      All[I].Locked := not SsOptions_Fits(All, I, All[I].Group < 0, Held);
end;

// Returns whether any tick has changed.
function SsOptions_Settle(var All: SsOptions_List): Boolean;
var
  I, Rank: Integer;
  Ticks: SsOptions_Marks;
begin
  SsOptions_Arrange(All);
  SsOptions_Bar(All);
  SetArrayLength(Ticks, GetArrayLength(All));
  for Rank := 0 to 2 do
    for I := 0 to GetArrayLength(All) - 1 do
      if (SsOptions_Rank(All, I) = Rank) and SsOptions_Fits(All, I, True, Ticks) then
        SsOptions_Pull(All, I, True, Ticks);
  for I := 0 to GetArrayLength(All) - 1 do
    if All[I].Group = I then
      SsOptions_FillGroup(All, I, Ticks);
  Result := False;
  for I := GetArrayLength(All) - 1 downto 0 do begin
    Ticks[I] := Ticks[I] and not SsOptions_IsEmptyHeading(All, I, Ticks);
    Result := Result or (All[I].Ticked <> Ticks[I]);
    All[I].Ticked := Ticks[I];
  end;
  SsOptions_Lock(All);
end;

// Takes what has changed in the list since it was last written as somebody's decision.
procedure SsOptions_Read(var All: SsOptions_List; List: TNewCheckListBox; Clicked: Boolean);
var
  I: Integer;
begin
  for I := 0 to GetArrayLength(All) - 1 do
    if (All[I].Row >= 0) and ((List.Checked[All[I].Row] <> All[I].Ticked) or (Clicked and All[I].Needed)) then begin
      All[I].Ticked := List.Checked[All[I].Row];
      All[I].Wanted := All[I].Ticked;
      All[I].Decided := True;
    end;
end;

procedure SsOptions_Write(var All: SsOptions_List; List: TNewCheckListBox);
var
  I: Integer;
begin
  // The list passes over locked rows when it unticks their parent.
  for I := 0 to GetArrayLength(All) - 1 do
    if (All[I].Row >= 0) and (List.Checked[All[I].Row] <> All[I].Ticked) then
      List.ItemEnabled[All[I].Row] := True;
  for I := 0 to GetArrayLength(All) - 1 do
    if (All[I].Row >= 0) and (List.Checked[All[I].Row] <> All[I].Ticked) then
      List.Checked[All[I].Row] := All[I].Ticked;
  for I := 0 to GetArrayLength(All) - 1 do
    if All[I].Row >= 0 then
      List.ItemEnabled[All[I].Row] := not All[I].Locked;
end;
