[Setup]
AppId={{6F9619FF-8B86-D011-B42D-00C04FC964FF}
AppName=Zoë's {{Tool} & 工具
AppVersion=v5.0.0-13-g5fc45fd0
AppPublisher=Example; 100%
AppCopyright=(C) 2026 Example
; Wine has no per-user Program Files folder, so {autopf} would fail.
DefaultDirName={localappdata}\Every Section
DefaultGroupName=Every Section
PrivilegesRequired=lowest
PrivilegesRequiredOverridesAllowed=dialog
ArchitecturesAllowed=x86compatible and not (ARM64 or arm32compatible)
WizardStyle=modern
SetupIconFile=compiler:SetupClassicIcon.ico
VersionInfoVersion=5.0.0.13
LicenseFile=app\readme.txt
SolidCompression=yes
CloseApplications=force
CloseApplicationsFilter=*.EXE, my file.dll
MinVersion=6.1sp1
OutputBaseFilename=every-section

[Languages]
Name: en; MessagesFile: "compiler:Default.isl"
Name: de; MessagesFile: "compiler:Languages\German.isl"

[Messages]
de.BeveledLabel=Zwei%nZeilen

[CustomMessages]
Greeting=Hello %1
de.Greeting=Hallo %1

[Types]
Name: "Full"; Description: "Everything"
Name: "custom"; Description: "Your choice"; Flags: iscustom

[Components]
Name: "main"; Description: "Program"; Types: full custom; Flags: fixed
Name: "main/docs"; Description: "Documents"; Types: full; ExtraDiskSpaceRequired: 1024
Name: "extras"; Description: "Extras"; Flags: checkablealone

[Tasks]
Name: "desktopicon"; Description: "{cm:CreateDesktopIcon}"; GroupDescription: "{cm:AdditionalIcons}"; Components: main
Name: "never"; Description: "Not chosen"; Flags: unchecked

[Dirs]
Name: "{app}\data"; Permissions: users-modify system-full; Attribs: notcontentindexed; Flags: uninsalwaysuninstall

[Files]
Source: "APP\*"; DestDir: "{app}"; Excludes: "*.pdb,\cache"; \
  Flags: ignoreversion recursesubdirs createallsubdirs
Source: "app\tool.exe"; DestDir: "{app}\copy"; DestName: "renamed.exe"; Components: main/docs
Source: "app\readme.txt"; DestDir: "{app}\docs\"; Flags: isreadme; Languages: en de
Source: "extra\*.*"; DestDir: "{app}\extra"; Components: extras; Flags: solidbreak sortfilesbyextension
Source: "stored.bin"; DestDir: "{app}"; Flags: nocompression; Permissions: users-modify system-full
Source: "stored.bin"; Flags: dontcopy
Source: "{src}\absent.txt"; DestDir: "{app}"; ExternalSize: 10; Flags: external skipifsourcedoesntexist

[Icons]
Name: "{group}\Tool"; Filename: "{app}\tool.exe"; Parameters: "a ""b c"""; IconIndex: 1; HotKey: "ctrl+alt+k"; Flags: runmaximized
Name: "{autodesktop}\Every Section"; Filename: "{app}\tool.exe"; Tasks: desktopicon; \
  AppUserModelID: "Example.Tool"; AppUserModelToastActivatorCLSID: "6F9619FF-8B86-D011-B42D-00C04FC964FF"

[INI]
Filename: "{app}\settings.ini"; Section: "Main"; Key: "Greeting"; String: "{cm:Greeting,you%2c too}"; Flags: uninsdeletesection

[Registry]
Root: HKCU; Subkey: "Software\Every Section"; Flags: uninsdeletekey; Permissions: everyone-read
Root: HKA; Subkey: "Software\Every Section"; ValueType: string; ValueName: "Text"; ValueData: "say ""hi""; {{{#'#'}x}"
Root: HKCU32; Subkey: "Software\Every Section"; ValueType: expandsz; ValueName: "Expand"; ValueData: "%TEMP%{olddata}"
Root: HKCU; Subkey: "Software\Every Section"; ValueType: multisz; ValueName: "Multi"; ValueData: "a{break}b"
Root: HKCU; Subkey: "Software\Every Section"; ValueType: dword; ValueName: "Dword"; ValueData: 4294967295
Root: HKCU; Subkey: "Software\Every Section"; ValueType: qword; ValueName: "Qword"; ValueData: $100000001
Root: HKCU; Subkey: "Software\Every Section"; ValueType: binary; ValueName: "Binary"; ValueData: "00 ff 1A"
Root: HKCU; Subkey: "Software\Every Section"; ValueType: string; ValueName: "Never"; Tasks: never and not desktopicon

[InstallDelete]
Type: files; Name: "{app}\old.dll"

[UninstallDelete]
Type: files; Name: "{app}\ran.txt"
Type: files; Name: "{app}\settings.ini"
Type: dirifempty; Name: "{app}"

[Run]
Filename: "{cmd}"; Parameters: "/c echo ran>ran.txt"; WorkingDir: "{app}"; StatusMsg: "Finishing"; Flags: runhidden
Filename: "{app}\tool.exe"; Description: "{cm:LaunchProgram,Tool}"; Flags: nowait postinstall skipifsilent

[UninstallRun]
Filename: "{cmd}"; Parameters: "/c exit"; RunOnceId: "Goodbye"; Flags: runhidden
