import { helpTable } from "./help-table";

const PRODUCT = `
AppName: The product's name, without its version.
AppId: What ties versions of one product together. Keep it for ever. Write a GUID with two opening braces.
AppVersion: The version, in any style. Installed apps and package managers show it.
AppVerName: Name and version as the wizard says them, if not made from AppName and AppVersion.
AppPublisher: Who makes the product, as shown under Installed apps.
AppPublisherURL: The publisher's web address, for Installed apps.
AppSupportURL: Where people get help, for Installed apps.
AppUpdatesURL: Where people get new versions, for Installed apps.
AppSupportPhone: A telephone number for help, for Installed apps.
AppContact: Whom to ask for help, for Installed apps.
AppComments: A remark on the product, for Installed apps.
AppReadmeFile: A file or address with more to read, for Installed apps.
AppCopyright: The copyright line. It also goes into Setup's file properties.
AppModifyPath: The command behind a Modify button under Installed apps.
AppMutex: Mutexes that your program holds while it runs. Setup and the uninstaller ask people to close it first.
SetupMutex: A mutex that keeps two copies of Setup from running at once.
VersionInfoVersion: The file version of Setup itself: up to four numbers.
VersionInfoTextVersion: The file version of Setup itself, as text.
VersionInfoProductVersion: The product version in Setup's file properties: up to four numbers.
VersionInfoProductTextVersion: The product version in Setup's file properties, as text.
VersionInfoProductName: The product name in Setup's file properties.
VersionInfoCompany: The company in Setup's file properties.
VersionInfoCopyright: The copyright line in Setup's file properties.
VersionInfoDescription: The description in Setup's file properties, which Windows shows when it asks for rights.
VersionInfoOriginalFileName: The original file name in Setup's file properties.
`;

const INSTALLING = `
DefaultDirName: The install folder that Setup proposes on a first install.
DefaultGroupName: The Start menu folder that Setup proposes on a first install.
CreateAppDir: With no, there is no install folder, and {app} is the Windows folder.
AppendDefaultDirName: Whether the last part of DefaultDirName is added to a folder that people browse to.
AppendDefaultGroupName: Whether the last part of DefaultGroupName is added to a Start menu folder that people browse to.
AllowNetworkDrive: Whether the install folder may be on a mapped network drive.
AllowUNCPath: Whether the install folder may be a network path that starts with two backslashes.
AllowRootDirectory: Whether the install folder may be the root of a drive.
AllowNoIcons: Offers a box for making no Start menu folder.
AlwaysUsePersonalGroup: Puts {group} into the user's own Start menu, even in an install for everyone.
DirExistsWarning: Whether Setup asks before it installs into an existing folder. With auto it does not for an upgrade.
EnableDirDoesntExistWarning: Has Setup ask before it installs into a folder that does not exist yet.
ExtraDiskSpaceRequired: Bytes to add to the space that Setup says it needs.
PrivilegesRequired: With admin, Setup asks for rights and installs for everyone. With lowest it installs for the current user.
PrivilegesRequiredOverridesAllowed: Lets people choose the other scope, by /ALLUSERS and /CURRENTUSER or in a dialog too.
ArchitecturesAllowed: The machines on which Setup runs, such as x64compatible. It takes and, or and not.
ArchitecturesInstallIn64BitMode: The machines on which Setup uses the 64-bit folders and registry view.
MinVersion: The oldest Windows on which Setup runs, such as 10.0.17763.
OnlyBelowVersion: The first Windows on which Setup no longer runs.
AllowCancelDuringInstall: Whether Cancel works while files are copied.
AlwaysRestart: Asks for a restart after every install.
RestartIfNeededByRun: Asks for a restart if a program in [Run] left file changes that wait for one.
CloseApplications: Whether Setup offers to close programs that use its files. With force it ends those that refuse.
CloseApplicationsFilter: The patterns of the files for which Setup looks for such programs.
RestartApplications: Whether Setup starts the closed programs again, if they have registered for that.
ChangesAssociations: Tells Explorer to refresh file types at the end. It takes yes, no or a check.
ChangesEnvironment: Tells running programs to reread the environment at the end. It takes yes, no or a check.
SetupLogging: Always writes a log into the temporary folder, as /LOG does.
TimeStampsInUTC: Stores and sets file times in UTC instead of local time.
UsePreviousAppDir: Whether an upgrade proposes the folder of the installed version.
UsePreviousGroup: Whether an upgrade proposes the Start menu folder of the installed version.
UsePreviousLanguage: Whether an upgrade proposes the language of the installed version.
UsePreviousPrivileges: Whether an upgrade keeps the scope of the installed version without asking.
UsePreviousSetupType: Whether an upgrade starts with the components of the installed version.
UsePreviousTasks: Whether an upgrade starts with the tasks of the installed version.
UsePreviousUserInfo: Whether an upgrade starts with the name, organisation and serial number given before.
Uninstallable: Whether Setup leaves an uninstaller. It takes yes, no or a check.
CreateUninstallRegKey: Whether the product is listed under Installed apps. It takes yes, no or a check.
UninstallDisplayName: The name under Installed apps, if not AppVerName.
UninstallDisplayIcon: The file whose icon Installed apps shows. A comma and a number choose among several.
UninstallDisplaySize: The size in bytes that Installed apps shows, instead of the computed one.
UninstallFilesDir: Where the uninstaller and its log go.
UninstallLogMode: Whether an upgrade adds to the uninstall log, starts another or replaces it. Only append removes all in the end.
UpdateUninstallLogAppName: Whether an upgrade puts its own AppName into an existing uninstall log.
UninstallLogging: Has the uninstaller write a log when it is started from Installed apps.
UninstallRestartComputer: Asks for a restart after every uninstall.
`;

const WIZARD = `
WizardStyle: The wizard's look. Modern is white, larger and can be resized.
WizardSizePercent: The wizard's size, from 100 to 150. Two numbers set width and height apart.
WizardResizable: Whether people can resize the wizard. Without it, only the modern style can.
WizardImageFile: The bitmaps for the side of the first and last page. Setup takes the one that fits the display's scale.
WizardSmallImageFile: The bitmaps for the corner of the other pages. Setup takes the one that fits the display's scale.
WizardImageStretch: Whether the pictures are scaled to their area, as they usually are, or centred in it.
WizardImageAlphaFormat: How the transparency of 32-bit pictures is stored, if they have any.
SetupIconFile: The .ico file for Setup and its uninstaller.
DefaultDialogFontName: The wizard's font in languages that name none.
LicenseFile: A text or RTF file that people must accept.
InfoBeforeFile: A text or RTF file that is shown before installing.
InfoAfterFile: A text or RTF file that is shown after installing.
DisableWelcomePage: Leaves out the Welcome page.
DisableStartupPrompt: Leaves out the question that would come before the wizard.
DisableDirPage: Leaves out the folder page. With auto, only an upgrade does.
DisableProgramGroupPage: Leaves out the Start menu page. With auto, only an upgrade does.
DisableReadyPage: Leaves out the Ready page, unless no page came before it.
DisableReadyMemo: Leaves the summary off the Ready page.
DisableFinishedPage: Leaves out the last page, unless a restart is needed.
AlwaysShowDirOnReadyPage: Lists the folder in the summary even when its page was left out.
AlwaysShowGroupOnReadyPage: Lists the Start menu folder in the summary even when its page was left out.
AlwaysShowComponentsList: Whether the components are listed for every setup type, or for the custom one alone.
FlatComponentsList: Whether the components have flat check boxes.
ShowComponentSizes: Whether each component's size is listed.
ShowTasksTreeLines: Draws lines from tasks to their children.
UserInfoPage: Adds a page that asks for a name and an organisation.
DefaultUserInfoName: The name that the user information page starts with.
DefaultUserInfoOrg: The organisation that the user information page starts with.
DefaultUserInfoSerial: The serial number that the user information page starts with.
ShowLanguageDialog: Whether Setup asks for a language when it has several. With auto, only if none matches Windows.
LanguageDetectionMethod: Whether the language is proposed from how Windows is shown, from its regional format, or not at all.
LanguageName: The language's name in the list that people choose from.
LanguageID: The number by which Windows knows the language, such as $0407.
LanguageCodePage: The code page of the language's file, if that is not Unicode.
RightToLeft: Mirrors the wizard, for languages that are read from the right.
DialogFontName DialogFontSize: The font of most text in the wizard.
WelcomeFontName WelcomeFontSize: The font of the headings on the first and last page.
TitleFontName TitleFontSize CopyrightFontName CopyrightFontSize: A font of the background window, which this version no longer has.
`;

const BUILDING = `
Output: With no, the script is only checked.
OutputDir: Where the installer is written, starting from SourceDir.
OutputBaseFilename: The installer's file name, without .exe.
OutputManifestFile: A file in which the build lists what it packed.
SourceDir: Where relative source paths start, if not in the script's folder.
MessagesFile: No longer allowed here. Name the file in [Languages].
Compression: How files are packed. lzma2/max suits most products.
SolidCompression: Packs all files as one stream. That is smaller, but Setup must unpack what it skips.
InternalCompressLevel: How hard Setup's own data is packed.
CompressionThreads: The threads for the official compiler's match finder. It has no effect here.
LZMAAlgorithm: 0 packs faster, 1 smaller.
LZMADictionarySize: How far back the compressor looks, in kilobytes. Setup needs as much memory.
LZMAMatchFinder: HC packs faster, BT smaller.
LZMANumFastBytes: How long a match is long enough. More packs a little smaller and slower.
LZMABlockSize LZMANumBlockThreads: How the official compiler shares packing among threads. It has no effect here.
LZMAUseSeparateProcess: Lets the official compiler pack in a process of its own. It has no effect here.
MergeDuplicateFiles: Whether a source that several entries name is stored once.
DiskSpanning: Puts the files into .bin slices beside Setup. It is needed beyond about 2 GB.
DiskSliceSize: The largest size of a slice in bytes, or max.
DiskClusterSize: The cluster size of the medium, to which slices are fitted.
SlicesPerDisk: How many slices go on one medium.
ReserveBytes: Space to keep free on the first medium.
UseSetupLdr: With no, Setup is several files and runs without unpacking itself first.
Password: A password that Setup asks for. Without Encryption it does not protect the files.
Encryption: Encrypts the packed files with the password.
EncryptionKeyDerivation: How much work turns the password into a key. More slows guessing.
SignTool: Asks for a signed installer. Setupsmith signs with the workspace's key, or with the command of this name in iscc.
SignedUninstaller: Whether the uninstaller is signed too.
SignedUninstallerDir: Where the official compiler keeps signed uninstallers. It has no effect here.
SignToolMinimumTimeBetween: Milliseconds to wait between two signings.
SignToolRetryCount: How often a failed signing is tried again.
SignToolRetryDelay: Milliseconds to wait before a failed signing is tried again.
SignToolRunMinimized: Has the official compiler minimise the signing command. It has no effect here.
ASLRCompatible: Marks Setup as fit to load at a random address.
DEPCompatible: Marks Setup as fit to run with data execution prevention.
TerminalServicesAware: Marks Setup as aware of Remote Desktop servers, which then do not redirect its Windows folder.
TimeStampRounding: Rounds file times down to a multiple of this many seconds.
TouchDate: The date for files with the flag touch: current, none or YYYY-MM-DD.
TouchTime: The time for files with the flag touch: current, none or HH:MM:SS.
MissingMessagesWarning: Whether the build warns of messages that a language lacks.
NotRecognizedMessagesWarning: Whether the build warns of messages that Setup does not know.
MissingRunOnceIdsWarning: Whether the build warns of [UninstallRun] entries without a RunOnceId.
UsedUserAreasWarning: Whether the build warns when an install for everyone writes into one user's areas.
`;

/** Of [Setup] and [LangOptions]. */
export const DIRECTIVE_HELP = helpTable(PRODUCT + INSTALLING + WIZARD + BUILDING);
