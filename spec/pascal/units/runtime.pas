// Finds Microsoft's runtimes. Architecture is x86, x64 or arm64.

// Every architecture is listed in the 32-bit view.
function SsRuntime_HasVisualCpp(Architecture, Minimum: String): Boolean;
var
  Key, Version: String;
begin
  Key := 'SOFTWARE\Microsoft\VisualStudio\14.0\VC\Runtimes\' + Architecture;
  Version := SsRegistry_Value(HKLM, 32, Key, 'Version');
  if not SsVersion_IsValid(Version) then
    Version := SsRegistry_Value(HKLM, 32, Key, 'Major') + '.' + SsRegistry_Value(HKLM, 32, Key, 'Minor') + '.' +
      SsRegistry_Value(HKLM, 32, Key, 'Bld') + '.' + SsRegistry_Value(HKLM, 32, Key, 'Rbld');
  Result := (SsRegistry_Value(HKLM, 32, Key, 'Installed') <> '0') and SsVersion_Is(Version, '>=', Minimum);
end;

function SsRuntime_HasNetFramework(Release: Integer): Boolean;
begin
  Result := StrToIntDef(SsSource_Registry(HKLM, 0, 'SOFTWARE\Microsoft\NET Framework Setup\NDP\v4\Full', 'Release'), 0) >= Release;
end;

function SsRuntime_NetRoot(Architecture: String): String;
begin
  Result := SsRegistry_Value(HKLM, 32, 'SOFTWARE\dotnet\Setup\InstalledVersions\' + Architecture, 'InstallLocation');
  if Result <> '' then Exit;
  if Architecture = 'x86' then
    Result := ExpandConstant('{commonpf32}\dotnet')
  else if (Architecture = 'x64') and IsArm64 then
    Result := ExpandConstant('{commonpf64}\dotnet\x64')
  else if ((Architecture = 'x64') and IsWin64) or IsArm64 then
    Result := ExpandConstant('{commonpf64}\dotnet');
end;

// Series is such as 8.0. A program does not start on another one, even if that is newer.
function SsRuntime_HasNetDesktop(Architecture, Series, Minimum: String): Boolean;
var
  Root: String;
  Found: TFindRec;
begin
  Result := False;
  Root := SsRuntime_NetRoot(Architecture);
  if (Root <> '') and FindFirst(AddBackslash(Root) + 'shared\Microsoft.WindowsDesktop.App\*', Found) then
    try
      repeat
        Result := (Found.Attributes and FILE_ATTRIBUTE_DIRECTORY <> 0) and (Pos(Series + '.', Found.Name) = 1) and
          SsVersion_Is(Found.Name, '>=', Minimum);
      until Result or not FindNext(Found);
    finally
      FindClose(Found);
    end;
end;

function SsRuntime_HasEdgeClient(Root: Integer; Minimum: String): Boolean;
var
  Version: String;
begin
  Version := SsRegistry_Value(Root, 32, 'SOFTWARE\Microsoft\EdgeUpdate\Clients\{F3017226-FE2A-4295-8BDF-00C3A9A7E4C5}', 'pv');
  Result := SsVersion_Is(Version, '>', '0') and ((Minimum = '') or SsVersion_Is(Version, '>=', Minimum));
end;

function SsRuntime_HasWebView(Minimum: String): Boolean;
begin
  Result := SsRuntime_HasEdgeClient(HKLM, Minimum) or SsRuntime_HasEdgeClient(HKCU, Minimum);
end;
