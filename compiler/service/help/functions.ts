import { helpTable } from "./help-table";

const LANGUAGE = `
Length: The number of characters in a text, or of elements in an array.
SetLength: Makes a text or a dynamic array this long.
GetArrayLength: The number of elements in an array.
SetArrayLength: Gives a dynamic array this many elements, keeping those that fit.
Low: The first index of an array variable, or the least value that a variable can hold.
High: The last index of an array variable, or the greatest value that a variable can hold.
SizeOf: The bytes that a variable takes. It needs a variable, not a type.
Inc: Adds one to a variable.
Dec: Takes one from a variable.
Include: Puts a member into a set.
Exclude: Takes a member out of a set.
Sin: The sine of an angle in radians.
Cos: The cosine of an angle in radians.
Sqrt: The square root.
Round: The nearest whole number. Halves go to the even one.
Trunc: The number without its fraction, as a whole number.
Int: The number without its fraction, still as a real number.
Abs: The number without its sign.
Pi: 3.14159 and so on.
Random: A whole number from 0 up to, but not including, Range. Not fit for secrets.
Unassigned: A Variant that holds nothing. Assign it to let go of a COM object.
Null: The Variant that stands for a missing value.
VarIsEmpty: Whether nothing was ever assigned to a Variant.
VarIsClear: Whether a Variant is unassigned, or holds an object that is nil.
VarIsNull: Whether a Variant holds Null.
VarType: The sort of value that a Variant holds, such as varInteger.
VarArrayGet: One element of the array in a Variant.
VarArraySet: Replaces one element of the array in a Variant.
IDispatchInvoke: Calls a member of a COM object by a name that is known only at run time.
RaiseException: Raises an error with this message. Unless a try block catches it, Setup shows it.
RaiseLastException: Inside an except block, raises the caught error again.
ExceptionType: Inside an except block, the sort of error that was caught.
ExceptionParam: Inside an except block, the text that came with the error.
ExceptionProc: Inside an except block, the number of the routine that failed.
ExceptionPos: Inside an except block, the place in the bytecode that failed.
ExceptionToString: Puts a sort of error and its text into words.
GetExceptionMessage: Inside an except block, the message of the caught error.
ShowExceptionMessage: Inside an except block, shows the caught error in a box.
Abort: Leaves the current event without a message. In some events, such as InitializeSetup, that ends Setup.
`;

const TEXT = `
IntToStr Int64ToStr: A whole number as decimal text.
StrToInt StrToInt64: Reads a whole number, and raises an error if the text is none. A leading $ means hexadecimal.
StrToIntDef StrToInt64Def: Reads a whole number, and gives Default if the text is none.
StrToFloat: Reads a real number written with a point.
FloatToStr: A real number as text.
Copy: Part of a text. The first character is number 1.
Pos: Where SubStr first occurs in S, counting from 1, or 0. Case matters.
Delete: Removes Count characters from a text variable, starting at Index.
Insert: Puts Source into a text variable, in front of the character at Index.
AnsiUpperCase: The text in capitals, accented letters too.
AnsiLowerCase: The text in small letters, accented ones too.
UpperCase: The text with a to z in capitals. Other letters stay.
LowerCase: The text with A to Z in small letters. Other letters stay.
Trim: The text without blanks and control characters at either end.
TrimLeft: The text without blanks and control characters at its start.
TrimRight: The text without blanks and control characters at its end.
PadL: The text with spaces in front, up to this width.
PadR: The text with spaces behind, up to this width.
PadZ: The text with zeros in front, up to this width.
Replicate StringOfChar: One character, repeated.
StrGet StrGet2 WStrGet: The character at an index. S[Index] does the same.
StrSet WStrSet: Replaces the character at an index. S[Index] := C does the same.
AddPeriod: The text with a full stop at its end, unless it ends in punctuation already.
AddQuotes: The text in double quotes, if it holds a space. Quotes inside it are not escaped.
RemoveQuotes: The text without the double quotes around it.
CastIntegerToString: Reads the text at a memory address. For calls into DLLs only.
CastStringToInteger: The memory address of a text variable. For calls into DLLs only.
CharLength: How many positions the character at Index takes.
CharToOemBuff: Converts text from the Windows code page to the console's, in place.
OemToCharBuff: Converts text from the console's code page to that of Windows, in place.
CompareStr: Below, equal to or above 0 as S1 sorts before, with or after S2. Case matters.
CompareText: Below, equal to or above 0 as S1 sorts before, with or after S2, ignoring the case of A to Z.
SameStr: Whether two texts are exactly equal.
SameText: Whether two texts are equal, ignoring the case of A to Z.
ConvertPercentStr: Decodes sequences such as %2C in place. False if one is malformed.
StringChange: Replaces every FromStr in a text variable, and gives their number. Prefer StringChangeEx.
StringChangeEx: Replaces every FromStr in a text variable, and gives their number. Pass True for the last parameter.
StringJoin: The texts of an array, with Separator between them.
StringSplit: Cuts a text at any of the separators. Typ says what happens to empty pieces.
StringSplitEx: Cuts a text at any of the separators, but not between two Quote characters.
Format: Fills placeholders such as %s and %d with the values in brackets.
FmtMessage: Fills %1 to %9 in a message with the texts in brackets.
UTF8Encode: A text as UTF-8 bytes.
UTF8Decode: The text that UTF-8 bytes stand for.
WildcardMatch: Whether a text fits a pattern with * and ?. Case matters.
IsWildcard: Whether a text holds * or ?.
GetDateTimeString: The present time in a format such as yyyy-mm-dd hh:nn. Pass #0 for the user's own separators.
GetMD5OfString GetSHA1OfString GetSHA256OfString: The hash of a run of bytes, in hexadecimal.
GetMD5OfUnicodeString GetSHA1OfUnicodeString GetSHA256OfUnicodeString: The hash of a text as UTF-16, in hexadecimal.
`;

const VERSIONS = `
ComparePackedVersion: Below, equal to or above 0 as the first version is older than, the same as or newer than the second.
SamePackedVersion: Whether two packed versions are equal.
GetPackedVersion: Reads a program's file version as one number. False if it has none.
GetVersionComponents: Reads a program's file version as its four parts. False if it has none.
GetVersionNumbers: Reads a program's file version as a high and a low half. False if it has none.
GetVersionNumbersString: Reads a program's file version as text such as 1.2.3.4. False if it has none.
PackVersionComponents: Four parts of a version as one number that can be compared.
PackVersionNumbers: Two halves of a version as one number that can be compared.
UnpackVersionComponents: Splits a packed version into its four parts.
UnpackVersionNumbers: Splits a packed version into its two halves.
StrToVersion: Reads up to four dotted numbers as a packed version. False for any other text.
VersionToStr: A packed version as text such as 1.2.3.4.
`;

const FILES = `
AddBackslash: The path with a backslash at its end, unless it is empty or has one.
RemoveBackslash: The path without backslashes at its end.
RemoveBackslashUnlessRoot: The path without a backslash at its end, but the root of a drive keeps it.
ChangeFileExt: The file name with another extension.
ExpandFileName: The full path, starting from the current folder and without dot segments.
ExpandUNCFileName: The full path, with a mapped drive replaced by its network name.
ExtractFileDir: The folder of a path, without a backslash at its end.
ExtractFilePath: The folder of a path, with a backslash at its end.
ExtractFileDrive: The drive of a path, or its server and share.
ExtractFileExt: The extension of a file name, with its dot.
ExtractFileName: The last part of a path.
ExtractRelativePath: The way from the folder of BaseName to DestName.
GetShortName: The 8.3 form of an existing path, where the disk keeps one.
MinimizePathName: A path shortened with dots to fit a width in pixels.
GenerateUniqueName: A path in this folder at which nothing exists yet.
CopyFile FileCopy: Copies a file, with its time and attributes. False if that fails.
RenameFile: Renames or moves a file or a folder. False if that fails, as when the new name exists.
DeleteFile: Deletes one file. It takes no wildcards. False if that fails.
DelayDeleteFile: Deletes a file, trying again after short pauses while it is in use.
DelTree: Deletes a folder, or the files that match a pattern, with all below if asked. Make sure that the path is never empty.
CreateDir: Makes one folder, whose parent must exist. False if that fails.
ForceDirectories: Makes a folder and any missing parents. False if that fails.
RemoveDir: Removes a folder if it is empty.
DirExists: Whether there is a folder at this path.
FileExists: Whether there is a file at this path. A folder does not count.
FileOrDirExists: Whether there is anything at this path.
FileSearch: Looks for a file in folders that are divided by semicolons. Empty if it is in none.
FileSize: Reads the size of a file under 2 GB. False if that fails.
FileSize64: Reads the size of a file. False if that fails.
FindFirst: Starts to list what matches a pattern. If it gives True, end with FindClose.
FindNext: Moves to the next match of a listing. False after the last.
FindClose: Ends a listing that FindFirst started.
GetCurrentDir: The process's working folder.
SetCurrentDir: Changes the process's working folder.
GetMD5OfFile GetSHA1OfFile GetSHA256OfFile: The hash of a file, in hexadecimal. It raises an error if the file cannot be read.
GetSpaceOnDisk: Reads the free and total space of a drive, in bytes up to 2 GB or in megabytes.
GetSpaceOnDisk64: Reads the free and total space of a drive, in bytes.
GetSysNativeDir: The path by which a 32-bit process reaches the 64-bit system folder. Empty on 32-bit Windows.
GetSysWow64Dir: The folder of 32-bit system files on 64-bit Windows. Empty elsewhere.
GetSystemDir: The System32 folder.
GetTempDir: The user's folder for temporary files, with a backslash at its end. {tmp} is cleaned up for you; this is not.
GetWinDir: The Windows folder.
GetShellFolderByCSIDL: The path of a special folder, by its number in Windows. Empty if there is none.
IsProtectedSystemFile: Whether Windows guards this file against being replaced.
LoadStringFromFile: Reads a whole file as bytes. False if that fails.
LoadStringFromLockedFile: Reads a whole file as bytes, even while another program writes to it.
LoadStringsFromFile: Reads a text file into an array of lines. It recognises UTF-8.
LoadStringsFromLockedFile: Reads a text file into an array of lines, even while another program writes to it.
SaveStringToFile: Writes or appends bytes to a file. Text is converted to the Windows code page first.
SaveStringsToFile: Writes or appends lines in the Windows code page.
SaveStringsToUTF8File: Writes or appends lines as UTF-8, with a byte-order mark.
SaveStringsToUTF8FileWithoutBOM: Writes or appends lines as UTF-8, with no byte-order mark.
SetNTFSCompression: Turns the file system's compression of a file or folder on or off.
EnableFsRedirection: Says whether System32 means the 32-bit folder for the calls that follow. It gives the earlier state: restore that.
RestartReplace: Has Windows move a file at the next restart, or delete it if DestFile is empty. Needs administrator rights.
MakePendingFileRenameOperationsChecksum: A hash of the file moves that wait for a restart. Compare it before and after running a program.
CreateShellLink: Makes a shortcut and gives its path. Uninstalling does not remove it.
UnpinShellLink: Takes a shortcut off the taskbar and the Start menu's pins.
ModifyPifFile: Sets whether the window of a DOS program's shortcut closes when it ends.
ExtractTemporaryFile: Unpacks one of Setup's files into {tmp}. Not available in the uninstaller.
ExtractTemporaryFiles: Unpacks the matching files of Setup into {tmp}, and gives their number.
Extract7ZipArchive: Unpacks a .7z archive, and raises an error if that fails.
DownloadTemporaryFile: Downloads a file into {tmp} and gives its size. It raises an error on failure or on a wrong SHA-256.
DownloadTemporaryFileDate: Asks a server when a file last changed.
DownloadTemporaryFileSize: Asks a server for a file's size. -1 if it does not say.
SetDownloadCredentials: The user name and password for the downloads that follow.
CurrentFilename: In a Check, BeforeInstall or AfterInstall routine, where the file goes. Constants in it are not expanded.
CurrentSourceFilename: In a Check, BeforeInstall or AfterInstall routine, where an external file comes from.
`;

const SETTINGS = `
GetIniString: Reads a value from an INI file, or gives Default.
GetIniInt: Reads a number from an INI file. It gives Default for one that is missing or outside Min to Max.
GetIniBool: Reads 0 or 1 from an INI file as a Boolean, or gives Default.
SetIniString SetIniInt SetIniBool: Writes a value into an INI file. False if that fails.
DeleteIniEntry: Removes one key from an INI file.
DeleteIniSection: Removes a whole section from an INI file.
IniKeyExists: Whether an INI file has this key.
IsIniSectionEmpty: Whether a section of an INI file has no keys.
GetPreviousData: A value that the installed version's Setup stored with SetPreviousData, or the default.
SetPreviousData: Stores a value for later Setups and the uninstaller. Call it from RegisterPreviousData.
RegKeyExists: Whether a registry key exists. Roots such as HKLM64 raise an error on 32-bit Windows.
RegValueExists: Whether a registry key has this value.
RegGetSubkeyNames: Lists the keys directly under a key. False if it cannot be opened.
RegGetValueNames: Lists the names of a key's values. False if it cannot be opened.
RegQueryStringValue: Reads a text value. %variables% in it are not expanded. False if there is none.
RegQueryMultiStringValue: Reads a list of texts, with #0 after each. False if there is none.
RegQueryDWordValue: Reads a 32-bit number. False if there is none.
RegQueryBinaryValue: Reads the bytes of a value of any type. False if there is none.
RegWriteStringValue: Writes a text value, making the key if need be. An existing REG_EXPAND_SZ keeps its type.
RegWriteExpandStringValue: Writes a text in which Windows expands %variables%.
RegWriteMultiStringValue: Writes a list of texts, which #0 divides.
RegWriteDWordValue: Writes a 32-bit number, making the key if need be.
RegWriteBinaryValue: Writes bytes, making the key if need be.
RegDeleteValue: Removes one value. False if that fails.
RegDeleteKeyIfEmpty: Removes a key that has no values and no keys under it.
RegDeleteKeyIncludingSubkeys: Removes a key with all that is under it. Make sure that no other program uses it.
IncrementSharedCount: Counts one more user of a shared file.
DecrementSharedCount: Counts one user fewer of a shared file. True if that was the last.
`;

const SYSTEM = `
Exec: Starts a program. False if it could not start; otherwise, if you wait, ResultCode is its exit code.
ExecAsOriginalUser: Like Exec, but as the user who started Setup, without its administrator rights. Not in the uninstaller.
ExecAndCaptureOutput: Runs a program to its end, and gives the lines that it printed.
ExecAndLogOutput: Runs a program to its end, and writes what it prints to the log or passes it to OnLog.
ShellExec: Opens a file or an address as a double click would. It gives no exit code.
ShellExecAsOriginalUser: Like ShellExec, but as the user who started Setup. Not in the uninstaller.
Sleep: Waits, during which the wizard does not respond.
Beep: Plays the default sound.
Log: Writes a line to the log, if there is one.
Debugging: Whether Setup runs under the debugger of Inno Setup's own editor.
Terminated: Whether Setup has been told to quit.
GetEnv: The value of an environment variable, or an empty text.
GetCmdTail: Setup's whole command line after its own name.
ParamCount: The number of arguments on the command line.
ParamStr: One argument of the command line, counting from 1.
GetComputerNameString: The name of this PC.
GetUserNameString: The name of the account that runs Setup, which may be an administrator's and not the user's.
GetUILanguage: The number of the language in which Windows is shown, or 0.
GetWindowsVersion: The Windows version as one number: major, minor and build from the high byte down.
GetWindowsVersionEx: Fills a record with the Windows version, build, service pack and edition.
GetWindowsVersionString: The Windows version as text, such as 10.00.22631.
InstallOnThisVersion: Whether this Windows lies in a range, written as for MinVersion and OnlyBelowVersion.
UsingWinNT: Always True, as every supported Windows is of that line.
IsAdmin IsAdminLoggedOn: Whether Setup runs with administrator rights.
IsAdminInstallMode: Whether Setup installs for everyone rather than for one user.
IsPowerUserLoggedOn: Whether the account belongs to the Power Users group.
Is64BitInstallMode: Whether Setup uses the 64-bit folders and registry view by default.
IsWin64: Whether Windows is 64-bit.
IsX64OS IsX64: Whether Windows itself is x64. False on Arm, even where x64 programs run.
IsX86OS IsX86: Whether Windows itself is 32-bit x86.
IsArm64: Whether Windows runs on 64-bit Arm.
IsX64Compatible: Whether x64 programs run here, by emulation or not.
IsX86Compatible: Whether 32-bit x86 programs run here, by emulation or not.
IsArm32Compatible: Whether 32-bit Arm programs run here.
ProcessorArchitecture: The architecture of Windows itself, such as paX64.
IsDotNetInstalled: Whether a .NET Framework is present that can run programs made for this version. It knows nothing of .NET 5 and later.
IsMsiProductInstalled: Whether an MSI package with this upgrade code is installed, in at least this version.
FontExists: Whether a font of this name is installed.
UnregisterFont: Takes a font out of Windows' list. Its file stays.
CheckForMutexes: Whether any of these mutexes exists, which tells that a program is running. Commas divide the names.
CreateMutex: Makes a mutex that lasts until Setup ends.
FindWindowByClassName: The handle of a top-level window of this class, or 0.
FindWindowByWindowName: The handle of a top-level window with this title, or 0.
SendMessage: Sends a message to a window and waits for its answer.
SendNotifyMessage: Sends a message to a window, without waiting if it is another program's.
PostMessage: Queues a message for a window.
SendBroadcastMessage: Sends a message to all top-level windows and waits. One hung program blocks it.
SendBroadcastNotifyMessage: Sends a message to all top-level windows without waiting.
PostBroadcastMessage: Queues a message for all top-level windows.
RegisterWindowMessage: The message number that all programs get for this name.
RegisterExtraCloseApplicationsResource: Has Setup also offer to close programs that use this file. Only from its event.
RmSessionStarted: Whether Setup is using Restart Manager to close programs.
RegisterServer: Registers a COM library, and raises an error if that fails.
UnregisterServer: Unregisters a COM library. False if that fails.
RegisterTypeLibrary: Registers a type library, and raises an error if that fails.
UnregisterTypeLibrary: Unregisters a type library. False if that fails.
SysErrorMessage: Windows' own words for an error code.
LoadDLL: Loads a DLL and gives its handle. Declaring a routine as external is simpler.
CallDLLProc: Calls a routine with two numbers in a DLL that LoadDLL loaded.
FreeDLL: Lets go of a DLL that LoadDLL loaded.
UnloadDll: Lets go of a DLL that an external routine uses, so that its file can be deleted.
DllGetLastError: The Windows error code that the last call of an external routine left.
CreateCallback: An address at which a DLL can call one of your routines. Pass it as @Name.
CreateOleObject: Makes a COM object by its name, for use through a Variant.
GetActiveOleObject: A running COM object of this name. It raises an error if there is none.
CreateComObject: Makes a COM object by its class id, for use through an interface.
CoFreeUnusedLibraries: Unloads the DLLs of COM objects that are no longer used.
OleCheck: Raises an error if a COM result means failure.
StringToGUID: Reads a GUID that is written with braces.
Get8087CW: The floating-point unit's control word.
Set8087CW: Sets the floating-point unit's control word, as after a DLL has changed it.
`;

const WIZARD = `
ExpandConstant: The text with constants such as {app} filled in. Never pass it text that may hold other braces.
ExpandConstantEx: Like ExpandConstant, with one more constant of your own.
CustomMessage: A text of [CustomMessages] in the chosen language.
SetupMessage: One of Setup's own texts in the chosen language, such as msgButtonNext.
ActiveLanguage: The name of the chosen language, as in [Languages].
IsUninstaller: Whether this code runs in the uninstaller.
WizardSilent: Whether Setup runs with /SILENT or /VERYSILENT.
UninstallSilent: Whether the uninstaller runs with /SILENT or /VERYSILENT.
WizardDirValue: What the folder page holds now. Unlike {app}, it works as soon as the wizard exists.
WizardGroupValue: What the Start menu page holds now.
WizardNoIcons: Whether people asked for no Start menu folder.
WizardSetupType: The name of the chosen setup type, or its description.
WizardIsComponentSelected IsComponentSelected: Whether a component is chosen. It takes expressions such as 'a and not b'.
WizardIsTaskSelected IsTaskSelected: Whether a task is ticked. It takes expressions such as 'a and not b'.
WizardSelectComponents: Ticks the listed components, and unticks those with ! in front. Commas divide them.
WizardSelectTasks: Ticks the listed tasks, and unticks those with ! in front. Commas divide them.
WizardSelectedComponents: The names or descriptions of the chosen components, with commas between them.
WizardSelectedTasks: The names or descriptions of the ticked tasks, with commas between them.
GetWizardForm: The wizard's window. WizardForm is the same.
GetUninstallProgressForm: The uninstaller's window. UninstallProgressForm is the same.
BringToFrontAndRestore: Brings Setup in front of other windows.
MsgBox: Shows a message and gives the button that was clicked. It also waits in a silent install: prefer SuppressibleMsgBox.
SuppressibleMsgBox: Shows a message, or gives Default at once under /SUPPRESSMSGBOXES.
TaskDialogMsgBox: Shows a message with a heading and your own button labels. It also waits in a silent install.
SuppressibleTaskDialogMsgBox: Like TaskDialogMsgBox, but gives Default at once under /SUPPRESSMSGBOXES.
ExitSetupMsgBox: Asks the usual question about leaving Setup. It does not leave.
BrowseForFolder: Lets people choose a folder. False if they cancel.
GetOpenFileName: Lets people choose an existing file. False if they cancel.
GetOpenFileNameMulti: Lets people choose several existing files. False if they cancel.
GetSaveFileName: Lets people name a file to write. False if they cancel.
SelectDisk: Asks for the disk that holds a file. False if people cancel.
CreateCustomForm: Makes an empty window in Setup's style. Free it when you are done.
CreateCustomPage: Adds an empty page after another. Put controls on its Surface.
CreateInputQueryPage: Adds a page of text boxes. Call Add for each, and read Values.
CreateInputOptionPage: Adds a page of check boxes, or of radio buttons if Exclusive.
CreateInputDirPage: Adds a page on which people choose folders.
CreateInputFilePage: Adds a page on which people choose files.
CreateOutputMsgPage: Adds a page that shows a short text.
CreateOutputMsgMemoPage: Adds a page that shows a long text or RTF in a scrolling box.
CreateOutputProgressPage: Makes a page with a progress bar. It appears between its Show and Hide.
CreateOutputMarqueeProgressPage: Makes a page whose bar only shows that work goes on. It appears between its Show and Hide.
CreateDownloadPage: Makes a page that downloads files with progress. Call Add for each, then Show, Download and Hide.
CreateExtractionPage: Makes a page that unpacks .7z archives with progress. Call Add for each, then Show, Extract and Hide.
PageFromID: The page with this id, such as wpReady.
PageIndexFromID: How many pages come before the one with this id.
ScaleX: A width or left edge in pixels, adjusted to the display's scale.
ScaleY: A height or top edge in pixels, adjusted to the display's scale.
InitializeBitmapImageFromIcon: Fills an image control from an .ico file, in the size that fits best. False if that fails.
`;

export const FUNCTION_HELP = helpTable(LANGUAGE + TEXT + VERSIONS + FILES + SETTINGS + SYSTEM + WIZARD);
