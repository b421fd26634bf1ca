// Finds other products. Unlike conditions, these look anew each time. Minimum may be empty.
//: SsPrerequisiteStillMissing = The installer of %1 reported success, but Setup still cannot find it.

function SsPrerequisite_IsMissing(Name: String; IsFound: Boolean): Boolean;
begin
  Result := not IsFound;
  if IsFound then Log(Name + ' is installed already.');
end;

procedure SsPrerequisite_Confirm(Name: String; IsFound: Boolean);
begin
  if not IsFound then SsRecipe_Fail('SsPrerequisiteStillMissing', [Name]);
end;

function SsPrerequisite_HasFile(Path, Minimum: String): Boolean;
begin
  if Minimum = '' then
    Result := FileOrDirExists(Path)
  else
    Result := SsVersion_Is(SsSource_FileVersion(Path), '>=', Minimum);
end;

// Without a name or a minimum, the key is enough. View is 32, 64, or 0 for either.
function SsPrerequisite_HasKey(Root, View: Integer; Key, Name, Minimum: String): Boolean;
begin
  if View = 0 then
    Result := SsPrerequisite_HasKey(Root, 64, Key, Name, Minimum) or SsPrerequisite_HasKey(Root, 32, Key, Name, Minimum)
  else if Minimum <> '' then
    Result := SsVersion_Is(SsRegistry_Value(Root, View, Key, Name), '>=', Minimum)
  else if Name <> '' then
    Result := SsRegistry_Value(Root, View, Key, Name) <> ''
  else
    Result := SsRegistry_HasKey(Root, View, Key);
end;
