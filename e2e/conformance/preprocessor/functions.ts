import type { Case } from "../support/case";
import { each, showing } from "./script";

const { raw } = String;

const files = {
  "lines.txt": "one\r\ntwo\n\nmid\rdle\r\nlast",
  "marked.txt": "\uFEFFé\r\n",
  "data.ini": '; note\r\n[One]\r\n Key = a b \r\nQuoted="q"\r\nEmpty=\r\n;Off=1\r\nKey=2\r\n\r\n[Two]\r\nx=1;2\r\n',
  "tree/b.txt": "",
  "tree/A.dat": "abc",
  "tree/_c": "",
  "tree/sub/": "",
};

export const functionCases: Case[] = [
  showing(
    "text functions",
    `#define S "abcdef"\n${each(raw`
Int("12") ;; Int(" 12") ;; Int("12 ", -1) ;; Int("0x1F") ;; Int("$ff")
Int("x10", -1) ;; Int("-0x10", -1) ;; Int("+3")
Int("") ;; Int(void) ;; Int("2147483648", -1) ;; Int("-2147483648", -1) ;; Int("0xFFFFFFFF", 7) ;; Int("1.5", -1)
Int("0x100000000", 7) ;; Int(MaxInt) ;; Int("007") ;; Str(void) ;; Str(-5) ;; Len(void) ;; Len("é😀")
Copy(S, 0, 2) ;; Copy(S, -3, 2) ;; Copy(S, 3) ;; Copy(S, 9) ;; Copy(S, 2, -1) ;; Copy(S, 2, MaxInt) ;; Copy(S, 2, void)
Pos("cd", S) ;; Pos("", S) ;; Pos("C", S) ;; RPos("a", "banana") ;; RPos("", S) ;; RPos("x", "")
LowerCase("AÉb") ;; UpperCase("aéß") ;; Trim(Tab + " a b ")
StringChange("aXaxa", "a", "$&") ;; StringChange(S, "", "x")
AddQuotes("a b") ;; AddQuotes(" ab ") ;; AddQuotes('"a b"') ;; AddQuotes('"a b') ;; AddQuotes("")
Delete(S, 2, 2) ;; Insert(S, 2, "--") ;; YesNo("True") ;; Min(3, 2) ;; Max(1, 2, 3)
SameStr("a", "A") ;; SameText("a", "b")
ExtractFileDir("c:\a\b.txt") ;; ExtractFilePath("c:\a") ;; ExtractFileExt("a.b.c") ;; ChangeFileExt("a.b", "c")
RemoveFileExt("a.b") ;; RemoveBackslash("c:\") ;; Copy(SourcePath, Len(SourcePath))
DecodeVer(Ver, 4) ;; EncodeVer(1, 2)
VersionToStr(StrToVersion("1.2.3.65535")) ;; ComparePackedVersion(-1, 1) ;; ComparePackedVersion(1, 2)
SamePackedVersion(4, 4) ;; Message("m") ;; Warning("w") ;; IsWin64
GetMD5OfString("é€") ;; GetMD5OfUnicodeString("é€") ;; GetSHA1OfString("") ;; GetSHA1OfUnicodeString("a")
GetSHA256OfString("ā漢") ;; GetSHA256OfUnicodeString("😀")
GetEnv("SETUPSMITH_NOT_SET") ;; ReadEnv("SETUPSMITH_NOT_SET") ;; ReadReg(HKLM64, "Software\Not Set", "x", 5)
ReadReg(HKCU, "Software\Not Set")`)}`,
  ),
  showing(
    "file functions",
    raw`#define H
#define Names ""
#define More
#define Ini SourcePath + "data.ini"
#define List(Pattern, Attributes) Names = "", H = FindFirst(Pattern, Attributes), H ? Rest() : "none"
#define Rest() Names += FindGetFileName(H) + "|", FindNext(H) ? Rest() : (FindClose(H), Names)
${each(raw`
FileExists("LINES.txt") ;; FileExists("tree") ;; FileExists(SourcePath + "\tree/../lines.txt") ;; DirExists("tree\")
DirExists(SourcePath) ;; DirExists("") ;; FileExists(CompilerPath + "Default.isl")
FileExists("compiler:Languages\Dutch.isl")
FileSize("lines.txt") ;; FileSize("nope") ;; FileSize("tree\*.dat")
List("tree\*", faAnyFile) ;; List("tree\*.*", 0) ;; List("tree\*.txt", faDirectory) ;; List("tree\sub", faDirectory)
List("nope\*", faAnyFile) ;; List("tree\a.DAT", 0)
FileOpen("nope") ;; (H = FileOpen("lines.txt")) != 0 ;; FileRead(H) ;; FileRead(H) ;; FileRead(H) ;; Len(FileRead(H))
FileEof(H) ;; FileRead(H) ;; FileEof(H) ;; FileRead(H) ;; FileReset(H) ;; FileRead(H) ;; FileClose(H)
FileRead(FileOpen("marked.txt"))
ReadIni(Ini, "one", "KEY") ;; ReadIni(Ini, "One", "Quoted")
ReadIni(Ini, "One", "Empty", "d") ;; ReadIni(Ini, "Two", "x")
ReadIni(Ini, "One", "Off", "d") ;; ReadIni(Ini + "x", "a", "b", "d") ;; ReadIni("data.ini", "Two", "x", "not beside")
WriteIni(Ini, "One", "New", 5) ;; WriteIni(Ini, "Three", "k", "v") ;; WriteIni(Ini, "Two", "X", "z")
ReadIni(Ini, "One", "New") ;; ReadIni(Ini, "Three", "k") ;; ReadIni(Ini, "Two", "x")
SaveStringToFile("out.txt", "é") ;; SaveStringToFile("out.txt", "b") ;; GetMD5OfFile("out.txt")
SaveStringToFile("out.txt", "é", 0, 0) ;; GetSHA256OfFile("out.txt") ;; SaveStringToFile("nope\out.txt", "")
ForceDirectories("new\deep") ;; CopyFile("out.txt", "new\deep\copy.txt") ;; List("new\deep\*", 0)
DeleteFile("out.txt") ;; FileExists("out.txt") ;; DeleteFileNow("new\deep\copy.txt")
FileExists("new\deep\copy.txt")`)}
#expr SaveStringToFile("made.iss", "made=1")
#include "made.iss"`,
    { files },
  ),
  showing(
    "versions and dates",
    raw`#define Program CompilerPath + "ISCmplr.dll"
#define When(Format) GetFileDateTimeString("lines.txt", Format, "", "")
#define A
#define B
${each(raw`
GetVersionNumbersString(Program) ;; GetVersionNumbersString("compiler:islzma64.exe")
GetVersionNumbersString("lines.txt")
GetVersionNumbersString("compiler:Setup.e32") ;; GetVersionNumbersString("nope") ;; GetFileCompany(Program)
GetFileCopyright("compiler:Setup.e32") ;; GetFileDescription("compiler:Setup.e32") ;; GetFileProductVersion(Program)
GetStringFileInfo(Program, "nope") ;; GetStringFileInfo("compiler:Setup.e32", "productname", 0x04E40409)
GetVersionNumbers("compiler:Setup.e32", A, B) ;; A ;; B
When("yyyy/mm/dd hh:nn:ss") ;; When("y yy yyy m mmm mmmm d ddd dddd") ;; When("h:m:s hh mm mm") ;; When("ddddd|dddddd")
When("t|tt|c") ;; When("") ;; When("h am/pm A/P ampm Am/Pm") ;; When("'yy' ""mm"" b-x T") ;; When("YYYYMMDDHHNNSS")
GetFileDateTimeString("lines.txt", "d/m h:n ddddd tt", "-", ".") ;; DateTimeToDate(FileGetDateTime("lines.txt"))
DateTimeToTime(FileGetDateTime("lines.txt")) / 1000 ;; FileGetDateTime("nope") ;; DateTimeToDate(Now) > 739000
Len(GetDateTimeString("yyyy/mm/dd", "-", ":"))`)}`,
    { files },
  ),
];
