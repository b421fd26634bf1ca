import { helpTable } from "./help-table";

export const SECTION_HELP = helpTable(`
Setup: Settings of the whole installer, one Name=Value on each line.
Types: Ready-made choices of components, such as full and compact.
Components: Parts of the product that people can choose.
Tasks: Extra things that people can tick, such as a desktop shortcut.
Dirs: Folders to make besides those that files go into.
Files: What to install, and where.
Icons: Shortcuts.
INI: Values to write into INI files.
InstallDelete: What to delete before installing. Cancelling does not bring it back.
UninstallDelete: What to delete at uninstall besides what was installed.
Languages: The languages of the wizard. The first is the default.
Messages: New wording for Setup's own texts.
CustomMessages: Texts of your own, for {cm:Name} and CustomMessage. Put a language and a dot in front to translate one.
LangOptions: A language's name, number and fonts.
Registry: Keys and values to write or delete.
Run: Programs to run after the files are installed.
UninstallRun: Programs to run before the files are uninstalled.
Code: Pascal Script: event handlers, and routines that entries call.
ThirdParty: Notes for other tools. The compiler passes over it.
`);

export const PARAMETER_HELP = helpTable(`
Components: Only if these components are chosen. It takes and, or and not.
Tasks: Only if these tasks are ticked. It takes and, or and not.
Languages: Only in these languages. It takes and, or and not.
Check: Only if these functions give True. It takes and, or, not and constant arguments.
MinVersion: Only from this Windows version on.
OnlyBelowVersion: Only before this Windows version.
BeforeInstall: A procedure to call right before the entry, for each file that it matches.
AfterInstall: A procedure to call right after the entry, for each file that it matches.
Flags: Options, with spaces between them.
Name: What other entries and command-line switches call it. A backslash puts a component or task inside another.
Dirs.Name: The folder to make.
Icons.Name: The shortcut's folder and name, without .lnk.
InstallDelete.Name UninstallDelete.Name: The path to delete. Its last part may hold wildcards.
Description: The text that people see.
GroupDescription: A heading over this task and the following ones that have the same.
Types: The setup types that include the component.
ExtraDiskSpaceRequired: Bytes to add to the component's size.
MessagesFile: The .isl files with the language's texts. compiler: names those that come with Inno Setup.
LicenseFile: The licence in this language.
InfoBeforeFile: The text that is shown before installing, in this language.
InfoAfterFile: The text that is shown after installing, in this language.
Attribs: Attributes to set: readonly, hidden, system, notcontentindexed.
Permissions: Rights to grant, such as users-modify. Never let users change programs that others run.
Source: The file to pack, or a pattern. With the flag external, a path on the user's machine.
DestDir: The folder that it goes into.
DestName: Another name for the installed file.
Excludes: Patterns to leave out, with commas between them. A leading backslash ties one to the source folder.
ExternalSize: The bytes to reckon with for an external file.
CopyMode: An old way to say when to overwrite. Use flags instead.
FontInstall: Installs the file as a font of this name.
StrongAssemblyName: The full name by which the uninstaller takes the assembly out of the global cache.
Filename: The program, document or address to open.
INI.Filename: The INI file. Without a folder, it is in the Windows folder.
Parameters: The arguments for the program. A double quote inside them is written twice.
WorkingDir: The folder that the program starts in.
HotKey: Keys that open the shortcut, such as ctrl+alt+k.
IconFilename: The file that the shortcut takes its icon from.
IconIndex: Which icon of that file, counting from 0.
Comment: The shortcut's tooltip.
AppUserModelID: The id by which the taskbar groups the program's windows.
AppUserModelToastActivatorCLSID: The COM class that Windows starts when one of the program's notifications is clicked.
Section: The section of the INI file, without brackets.
Key: The key to set. Without it, only the section is made.
String: The value to set.
Root: The top of the registry path. HKA is HKLM in an install for everyone, and otherwise HKCU. 32 or 64 after it picks a view.
Subkey: The key's path under the root.
ValueType: The type of the value. With none, only the key is made.
ValueName: The value's name. Empty means the key's default value.
ValueData: What to write. {olddata} is what was there, and {break} divides the texts of a list.
Type: What the name matches: files, filesandordirs (folders with all in them) or dirifempty.
RunOnceId: Makes the step run once at uninstall, however many upgrades have recorded it.
StatusMsg: What the wizard says while the program runs.
Verb: The action for shellexec, such as open or print.
`);

const CHOICES = `
iscustom: Marks the setup type in which people tick components themselves.
fixed: People cannot change whether it is ticked.
restart: Asks for a restart if it is chosen.
disablenouninstallwarning: No warning when people untick it although it is installed.
exclusive: A radio button: only one of its siblings with this flag can be chosen.
dontinheritcheck: It is not ticked along with its parent.
checkablealone: It can be ticked while none of its children is.
unchecked: Its box starts unticked.
checkedonce: Ticked at first only if no version is installed yet.
`;

const FILES = `
uninsneveruninstall: Uninstalling leaves it.
uninsalwaysuninstall: Uninstalling removes the folder if it is empty, even if it was there before.
deleteafterinstall: Removes it again when Setup ends. A folder goes only if it is empty.
setntfscompression: Turns the file system's compression on for it.
unsetntfscompression: Turns the file system's compression off for it.
confirmoverwrite: Asks before replacing an existing file.
restartreplace: If the file is in use, replaces it at the next restart. Needs administrator rights.
regserver: Registers it as a COM library, and unregisters it at uninstall.
regtypelib: Registers it as a type library, and unregisters it at uninstall.
noregerror: No message if registering fails.
sharedfile: Counts the products that use it, and uninstalls it only with the last.
uninsnosharedfileprompt: Removes a shared file that nobody uses any more without asking.
comparetimestamp: Where versions do not decide, replaces a file only with a later one.
fontisnttruetype: The font is not TrueType.
skipifsourcedoesntexist: No error if the source is missing.
overwritereadonly: Replaces a read-only file without asking.
onlyifdestfileexists: Installs it only over an existing file.
onlyifdoesntexist: Never replaces an existing file. For settings that people change.
uninsrestartdelete: If the file is in use at uninstall, deletes it at the next restart.
ignoreversion: Replaces an existing file whatever its version. Right for your own files, wrong for shared ones.
promptifolder: Asks before keeping an existing file that is newer.
dontcopy: Packs it without installing it, for ExtractTemporaryFile.
uninsremovereadonly: Uninstalling removes it even if it is read-only.
replacesameversion: Replaces a file of the same version if its content differs.
dontverifychecksum: Does not check the file's hash when installing. It needs nocompression.
recursesubdirs: Also takes the matching files in subfolders.
createallsubdirs: Also makes the subfolders that hold no matching file.
32bit: Treats {sys} as the 32-bit system folder, even in 64-bit mode.
64bit: Treats {sys} as the 64-bit system folder. An error on 32-bit Windows.
gacinstall: Puts it into the .NET Framework's global assembly cache.
allowunsafefiles: Lets the build pack system files that it would refuse.
external: Copies it from the user's machine when Setup runs, instead of packing it.
isreadme: Offers to open it on the last page.
nocompression: Stores it as it is. For files that are packed already.
noencryption: Leaves it unencrypted, so that code can extract it before the password is known.
sign: Packs a signed copy of the file, in a build that signs.
signonce: Like sign, but leaves a file that is signed already as it is.
signcheck: Stops the build if the source file is not signed.
solidbreak: Starts a new compressed stream here, so that Setup reaches the file without unpacking those before.
sortfilesbyextension: Packs the matches in order of their extension, which can pack smaller.
sortfilesbyname: Packs the matches in order of their name.
touch: Gives it the time from TouchDate and TouchTime.
`;

const OTHERS = `
createonlyiffileexists: Makes the shortcut only if its target exists.
useapppaths: Looks the program up by its bare name under App Paths in the registry.
excludefromshowinnewinstall: The Start menu does not point it out as new.
preventpinning: People cannot pin it to the taskbar or the Start menu.
closeonexit: The window of a DOS program closes when it ends.
dontcloseonexit: The window of a DOS program stays when it ends.
runmaximized: Starts the program maximised.
runminimized: Starts the program minimised.
runhidden: Starts the program without a window. Only for programs that never ask anything.
createkeyifdoesntexist: Keeps a value that is there already.
uninsdeleteentry: Uninstalling removes the key from the file.
uninsdeletesection: Uninstalling removes the whole section.
uninsdeletesectionifempty: Uninstalling removes the section if it is empty by then.
createvalueifdoesntexist: Keeps a value that is there already.
uninsdeletevalue: Uninstalling removes the value.
uninsclearvalue: Uninstalling sets the value to an empty text.
uninsdeletekey: Uninstalling removes the key with all under it. Never use it on a key that others share.
uninsdeletekeyifempty: Uninstalling removes the key if it is empty by then.
preservestringtype: An existing text value keeps its type, REG_SZ or REG_EXPAND_SZ.
deletekey: First removes the key with all under it. Never use it on a key that others share.
deletevalue: First removes the value.
noerror: No message if it cannot be written.
dontcreatekey: Does nothing unless the key exists.
shellexec: Opens it as a double click would. Needed for documents, addresses and programs that ask for rights.
skipifdoesntexist: No error if the program is missing.
postinstall showcheckbox: Offers it as a check box on the last page.
skipifsilent: Not in a silent install.
skipifnotsilent: Only in a silent install.
hidewizard: Hides the wizard while the program runs.
runasoriginaluser: Runs it as the user who started Setup, without administrator rights.
runascurrentuser: Runs it with Setup's own rights.
dontlogparameters: Keeps the arguments out of the log. For passwords.
logoutput: Writes what the program prints to the log.
nowait: Goes on while the program runs.
waituntilidle: Goes on once the program waits for input.
waituntilterminated: Goes on once the program has ended.
`;

export const FLAG_HELP = helpTable(CHOICES + FILES + OTHERS);
