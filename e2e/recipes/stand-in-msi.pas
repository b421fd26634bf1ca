// Writes C:\stand-in.msi, version 2.5.0, which stores its property NOTE in the registry.

function MsiOpen(Path: String; Mode: Integer; var Database: Integer): Integer;
  external 'MsiOpenDatabaseW@msi.dll stdcall';
function MsiView(Database: Integer; Query: String; var View: Integer): Integer;
  external 'MsiDatabaseOpenViewW@msi.dll stdcall';
function MsiExecute(View, Values: Integer): Integer;
  external 'MsiViewExecute@msi.dll stdcall';
function MsiSummary(Database, Path, Updates: Integer; var Summary: Integer): Integer;
  external 'MsiGetSummaryInformationW@msi.dll stdcall';
function MsiSummarySet(Summary, Id, Kind, Number, Time: Integer; Text: String): Integer;
  external 'MsiSummaryInfoSetPropertyW@msi.dll stdcall';
function MsiSummarySave(Summary: Integer): Integer;
  external 'MsiSummaryInfoPersist@msi.dll stdcall';
function MsiCommit(Database: Integer): Integer;
  external 'MsiDatabaseCommit@msi.dll stdcall';
function MsiClose(Handle: Integer): Integer;
  external 'MsiCloseHandle@msi.dll stdcall';

var
  Database: Integer;

procedure Execute(Query: String);
var
  View: Integer;
begin
  StringChangeEx(Query, '"', '''', True);
  if (MsiView(Database, Query, View) <> 0) or (MsiExecute(View, 0) <> 0) then RaiseException(Query);
  MsiClose(View);
end;

procedure AddTable(Name, Columns, Key: String; Rows: array of String);
var
  Index: Integer;
  Names: String;
begin
  Execute('CREATE TABLE `' + Name + '` (' + Columns + ' PRIMARY KEY ' + Key + ')');
  Names := Columns;
  StringChangeEx(Names, ' CHAR(99)', '', True);
  StringChangeEx(Names, ' SHORT', '', True);
  for Index := 0 to GetArrayLength(Rows) - 1 do
    Execute('INSERT INTO `' + Name + '` (' + Names + ') VALUES (' + Rows[Index] + ')');
end;

<event('InitializeSetup')>
function WritePackage: Boolean;
var
  Summary: Integer;
begin
  Result := True;
  if FileExists('C:\stand-in.msi') then Exit;
  MsiOpen('C:\stand-in.msi', 3, Database);
  AddTable('Property', '`Property` CHAR(99), `Value` CHAR(99)', '`Property`', ['"ProductName", "Stand-in"',
    '"ProductCode", "{AAAAAAAA-1111-2222-3333-444444444444}"', '"UpgradeCode", "{BBBBBBBB-1111-2222-3333-444444444444}"',
    '"ProductVersion", "2.5.0"', '"ProductLanguage", "1033"', '"Manufacturer", "Acme"', '"ALLUSERS", "1"']);
  AddTable('Directory', '`Directory` CHAR(99), `Directory_Parent` CHAR(99), `DefaultDir` CHAR(99)', '`Directory`', [
    '"TARGETDIR", "", "SourceDir"']);
  AddTable('Feature', '`Feature` CHAR(99), `Feature_Parent` CHAR(99), `Title` CHAR(99), `Description` CHAR(99), ' +
    '`Display` SHORT, `Level` SHORT, `Directory_` CHAR(99), `Attributes` SHORT', '`Feature`', ['"F", "", "", "", 1, 1, "", 0']);
  AddTable('Component', '`Component` CHAR(99), `ComponentId` CHAR(99), `Directory_` CHAR(99), `Attributes` SHORT, ' +
    '`Condition` CHAR(99), `KeyPath` CHAR(99)', '`Component`', [
    '"C", "{CCCCCCCC-1111-2222-3333-444444444444}", "TARGETDIR", 4, "", "R"']);
  AddTable('FeatureComponents', '`Feature_` CHAR(99), `Component_` CHAR(99)', '`Feature_`', ['"F", "C"']);
  AddTable('Registry', '`Registry` CHAR(99), `Root` SHORT, `Key` CHAR(99), `Name` CHAR(99), `Value` CHAR(99), ' +
    '`Component_` CHAR(99)', '`Registry`', ['"R", 1, "Software\StandIn", "Note", "[NOTE]", "C"']);
  AddTable('InstallExecuteSequence', '`Action` CHAR(99), `Condition` CHAR(99), `Sequence` SHORT', '`Action`', [
    '"CostInitialize", "", 1', '"FileCost", "", 2', '"CostFinalize", "", 3', '"InstallValidate", "", 4',
    '"InstallInitialize", "", 5', '"ProcessComponents", "", 6', '"WriteRegistryValues", "", 7', '"RegisterProduct", "", 8',
    '"PublishFeatures", "", 9', '"PublishProduct", "", 10', '"InstallFinalize", "", 11']);
  MsiSummary(Database, 0, 3, Summary);
  MsiSummarySet(Summary, 7, 30, 0, 0, 'Intel;1033');
  MsiSummarySet(Summary, 9, 30, 0, 0, '{DDDDDDDD-1111-2222-3333-444444444444}');
  MsiSummarySet(Summary, 14, 3, 200, 0, '');
  MsiSummarySave(Summary);
  MsiClose(Summary);
  MsiCommit(Database);
  MsiClose(Database);
end;
