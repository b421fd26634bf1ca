import { helpTable } from "./help-table";

export const PREPROCESSOR_HELP = helpTable(`
define: Gives a name to a value, or with parameters to an expression. Use it as {#Name}.
undef: Forgets a name.
dim: Declares an array of this size.
redim: Changes the size of an array, keeping its elements.
if: Keeps the lines up to #elif, #else or #endif only if the expression is not 0.
ifdef: Keeps the following lines only if the name is defined.
ifndef: Keeps the following lines only if the name is not defined.
ifexist: Keeps the following lines only if the file exists.
ifnexist: Keeps the following lines only if the file does not exist.
elif: Another test, for when those before it failed.
else: The lines for when all tests before it failed.
endif: Ends a conditional block.
for: Repeats an expression or a subroutine: #for {i = 0; i < 3; i++} Name.
sub: Starts a subroutine: lines that are read each time its name is called.
endsub: Ends a subroutine.
include: Reads another file in this place.
file: Preprocesses a text file, and gives the path of the result.
emit echo: Puts the value of an expression into the script.
expr call: Evaluates an expression and drops its value.
env: Puts the value of an environment variable into the script.
insert: Has the following lines go in front of an earlier line of the result.
append: Has the following lines go to the end of the result again.
pragma: Sets an option of the preprocessor, or gives a message, a warning or an error.
error: Stops the build with this message.
`);

export const MACRO_HELP = helpTable(`
Defined: 1 if the name is defined, otherwise 0.
TypeOf TypeOf2: The sort of value, such as TYPE_STRING.
DimOf: The size of an array.
SourcePath: The script's folder, with a backslash at its end.
CompilerPath: Where the files that come with Inno Setup are.
Ver PREPROCVER: The compiler's version as a number, with a byte for each part.
Int: A value as a whole number, or the default if it is none.
Str: A value as text.
Len: The number of characters in a text.
Copy: Part of a text. The first character is number 1.
Pos: Where the first text first occurs in the second, or 0.
RPos: Where the first text last occurs in the second, or 0.
LowerCase: The text with A to Z in small letters.
UpperCase: The text with a to z in capitals.
Trim: The text without blanks at either end.
StringChange: The text with every occurrence of the second argument replaced by the third.
AddQuotes: The text in double quotes, if it holds a space.
Delete: Removes characters from a text variable.
Insert: Puts a text into a text variable.
SameText: Whether two texts are equal, ignoring case.
SameStr: Whether two texts are exactly equal.
YesNo: Whether a text is yes, true or 1.
Power: The first number raised to the second.
Min: The least of the numbers.
Max: The greatest of the numbers.
GetDateTimeString: The time of the build, in a format such as yyyy-mm-dd.
GetFileDateTimeString: When a file last changed, in a format such as yyyy-mm-dd.
Now: The time of the build, as a number.
FileGetDateTime: When a file last changed, as a number.
DateTimeToDate: The day of such a number, counted from the year 1.
DateTimeToTime: The time of day of such a number, in milliseconds.
FileExists: Whether a file exists where the script is built.
DirExists: Whether a folder exists where the script is built.
FileSize: The size of a file in bytes.
FindFirst: Starts to list what matches a pattern, and gives a handle or 0.
FindNext: Moves a listing to its next match. 0 after the last.
FindGetFileName: The name of a listing's current match.
FindClose: Ends a listing.
FileOpen: Opens a text file for reading, and gives a handle.
FileRead: The next line of an open file.
FileReset: Goes back to the start of an open file.
FileEof: Whether an open file has no more lines.
FileClose: Closes an open file.
SaveStringToFile: Writes or appends a text to a file.
CopyFile: Copies a file.
ForceDirectories: Makes a folder and any missing parents.
DeleteFile: Deletes a file when the build is over.
DeleteFileNow: Deletes a file at once.
GetMD5OfFile GetSHA1OfFile GetSHA256OfFile: The hash of a file, in hexadecimal.
GetMD5OfString GetSHA1OfString GetSHA256OfString: The hash of a text in the Windows code page, in hexadecimal.
GetMD5OfUnicodeString GetSHA1OfUnicodeString GetSHA256OfUnicodeString: The hash of a text as UTF-16, in hexadecimal.
ReadIni: A value from an INI file, or the default.
WriteIni: Writes a value into an INI file.
GetEnv ReadEnv: An environment variable of the build. On the server there are none.
IsWin64: Whether the build counts as running on 64-bit Windows.
ReadReg: A value from the registry of the machine that builds, or the default.
Exec: Runs a program during the build, where that is allowed.
ExecAndGetFirstLine: Runs a program during the build, where that is allowed, and gives the first line that it prints.
SetupSetting: The value of a [Setup] directive above, as it is written.
SetSetupSetting: Changes or adds a [Setup] directive.
IsDirSet: Whether a [Setup] directive above is set to yes.
EntryCount: The number of entries that a section has so far.
Find: The number of the first line of the result that holds the given texts, or a number below 0.
FindSection: The number of the line after a section's tag in the result.
FindCode: The number of the line at which [Code] starts in the result.
SaveToFile: Writes the script as preprocessed so far to a file.
Message: Shows a notice in the build's log.
Warning: Shows a warning in the build's log.
Error: Stops the build with this message.
GetVersionNumbersString GetFileVersion: A program's file version, such as 1.2.3.4.
GetStringFileInfo: A text from a program's file properties, by a name such as ProductName.
GetFileCompany: The company in a program's file properties.
GetFileDescription: The description in a program's file properties.
GetFileVersionString: The file version in a program's file properties, as it is written there.
GetFileCopyright: The copyright line in a program's file properties.
GetFileOriginalFilename: The original file name in a program's file properties.
GetFileProductVersion: The product version in a program's file properties.
GetVersionComponents ParseVersion: Reads a program's file version into four variables.
GetVersionNumbers: Reads a program's file version into two variables, the high and the low half.
GetPackedVersion: Reads a program's file version into one variable.
PackVersionNumbers PackVersionComponents: The parts of a version as one number that can be compared.
UnpackVersionNumbers UnpackVersionComponents: Splits a packed version into variables.
ComparePackedVersion: Below, equal to or above 0 as the first version is older than, the same as or newer than the second.
SamePackedVersion: Whether two packed versions are equal.
VersionToStr: A packed version as text.
StrToVersion: Dotted numbers as a packed version.
EncodeVer: A version of the compiler as a number, to compare with Ver.
DecodeVer: A number such as Ver as text.
ExtractFilePath: The folder of a path, with a backslash at its end.
ExtractFileDir: The folder of a path, without a backslash at its end.
ExtractFileExt: The extension of a file name, without its dot.
ExtractFileName: The last part of a path.
ChangeFileExt: The file name with another extension.
RemoveFileExt: The file name without its extension.
AddBackslash: The path with a backslash at its end.
RemoveBackslash: The path without a backslash at its end.
`);
