import { type Case, QUICK_SETUP } from "../support/case";
import { each, showing } from "./script";

const { raw } = String;

export const languageCases: Case[] = [
  showing(
    "operators and conversions",
    raw`#define V
#define N 5
#define S "text"
${each(raw`
2 || 0 ;; 0 || 3 ;; 2 && 3 ;; V && 1 ;; V || V ;; 0 || 2 || 3 ;; "a" || "b" ;; "a" && "b" ;; "a" % "b" ;; V + V ;; V + S
S + V ;; V * 3 ;; -V ;; !V ;; ~V ;; V == "" ;; V == 0 ;; "a" == "A" ;; "é" == "É"
"_" < "a" ;; "a" < "B" ;; "ab" >= "a"
-7 / 2 ;; -7 % 2 ;; 7 % -2 ;; MaxInt + 1 ;; MinInt - 1 ;; -MinInt ;; MaxInt * 3
1 << 63 ;; 1 << 64 ;; 1 << 65 ;; 1 << -1
-1 >> 1 ;; -1 >> 64 ;; -8 >> 33 ;; 1 << 0x100000001 ;; 0xFFFFFFFFFFFFFFFF ;; 0XffUL ;; 010 ;; 9223372036854775807
1 + 2 * 3 << 1 & 0xFF ^ 3 | 64 ;; 1 < 2 == 1 ;; "" ? 1 : 2 ;; "0" ? 1 : 2 ;; V ? 1 : 0 ? 2 : 3 ;; 1 ? 2, 3 : 4 ;; (1, 2)
N + N++ ;; N ;; N++ + N ;; N + (N = 1) ;; ++N + ++N ;; N-- - --N ;; (N = 4) += 2
N *= 3 ;; N /= 2 ;; N %= 5 ;; N <<= 4
N >>= 1 ;; N |= 3 ;; N &= 6 ;; N ^= 15 ;; N -= 1 ;; S += "!" ;; (1 ? N : S) = 8 ;; N ;; 0 ? N : N = 3 ;; V++ ;; V
'it''s' ;; "say ""x""" ;; "a\n" ;; 1 /* one */ + /**/ 2 ; the rest ' is a comment ;; = 4 ;; "unclosed
defined N ;; Defined(Nope) ;; defined(Len) ;; TypeOf(Nope) ;; TypeOf Len ;; TypeOf(Min) ;; TypeOf(void) ;; DimOf(N)
PREPROCVER ;; Ver ;; __LINE__ ;; __FILE__ ;; __PATHFILENAME__ ;; __COUNTER__ ;; __COUNTER__ ;; ISPP_INVOKED ;; WINDOWS
__WIN32__ ;; UNICODE ;; defined(ISPPCC_INVOKED) ;; defined(ISCC_INVOKED) ;; defined(__OPT_E__) ;; defined(__POPT_U__)`)}
#pragma parseroption -b- -m+ -u+
${each("2 || (N = 77) ;; N ;; 0 * (N = 1) ;; 0 / 0 ;; 0 << N++ ;; N ;; Nope ;; Nope + 1")}
#pragma parseroption -p-
${each(raw`"a\x41\101\\\"\q\t|" ;; "one" "two" /* */ "three" ;; Len("\0\xz\777") ;; 'it\'s' ;; AddBackslash("a")`)}`,
  ),
  showing(
    "macros and arrays",
    raw`#define A(int X, str Y = "y", Z = 3) Str(X) + Y + Str(Z)
#define Swap(*P, any *Q) Local[15] = P, P = Q, Q = Local[15]
#define Twice(func F, X) F(F(X))
#define Sum(array L, int I) I < 0 ? 0 : L[I] + Sum(@L, I - 1)
#define Bare() (Local = 4, Local[0] + DimOf(Local) + TypeOf(Local) + defined(Local))
#define Unused(X) this is ( not parsed
#define Tight(X)-X
#define Late(X) X + Later
#define Long(X) \
    X + \
    __LINE__
#define P 1
#define Q "q"
#define Later 10
#dim List[4] {1, 2, 3}
#define List[3] = 4
#define NotMacro (2)
${each(`
A(1) ;; A(1, "b") ;; A(1, , 5) ;; A(Z = "z", X = 2) ;; A(1, "b", ) ;; A(1, "b", void)
Swap(P, Q) ;; P ;; Q ;; Bare ;; Bare()
Twice(@Power, 3) ;; Twice(@Trim, " a ") ;; Sum(@List, 3) ;; Tight(3) ;; Late(1) ;; Long(0) ;; NotMacro ;; List["2"]
List[index = 1]++ ;; List[1] ;; TypeOf(List) ;; DimOf(List) ;; Power(1, 150)`)}
#redim List[6]
${each("List[3] ;; List[5] ;; DimOf(List)")}
#redim List[2]
#redim List[3]
#redim Fresh[2] {"a", "b"}
#undef P
#define Len 3
${each("List[2] ;; Fresh[1] ;; defined(P) ;; Len")}
#undef Len
? Len("ab")`,
  ),
  showing(
    "conditions, shorthands and inline forms",
    raw`#if 0
a=1
  #bogus
  #if Undefined
  #else
a=2
  #endif
#elif ""
a=3
#  elif "x"
a=4
#elif 1 / 0
#else
#endif trailing text
#ifndef Nope
#ifdef Len
#ifexist "data.txt"
#ifnexist "folder"
b=yes
#endif
#endif
#endif
#endif
#: Short 3
#? Short == 4
#^
#= "c=" + Str(Short)
#.
#! Short++
#call Short++
#expr Short++
#echo "d=" + Str(Short)
#emit "e=1" + NewLine + NewLine + "f=2"
#env SETUPSMITH_NOT_SET
g={#if Short > 9}big{#elif Short > 1}mid{#else}small{#endif} {#? 0}x{#^}y{#.} {#ifdef Nope}{#Nope}{#endif}
h={#define In 1}{#: In In + 1}{#! In++}{#expr In++}{#emit In}{#= In}{# In }{#%SETUPSMITH_NOT_SET}{#undef In}{#"{#"}
; {#NotExpanded}
// not a line {#Nope}
i=one \
      two\
j={#Short; comment}
#line 5
#import x
#endloop
#pragma once
#pragma message "hello"
#pragma warning 1 +
#pragma verboselevel 0
#pragma inlinestart "<%"
#pragma inlineend "%>"
k=<%Short%> {#Short} <%"}"%> <%if 1%>t<%endif%>
#pragma spansymbol "_"
l=a _
  b \
#pragma option -e-

#pragma option -e+ -v-
n=<%FindSection("CustomMessages")%> <%Find(0, "l=", FIND_BEGINS)%> <%Find(0, "")%>`,
    { files: { "data.txt": "x", "folder/": "" } },
  ),
  showing(
    "subroutines, loops and visibility",
    raw`#define I
#define Total 0
#define protected Shared "outer"
#define private Own 1
#sub Row
  #define Inner I * 2
  #if I % 2
row{#I}={#Inner} {#Shared} {#defined(Own)} {#__LINE__}
  #endif
  #define public Total Total + Inner
#endsub
#for {I = 0; I < 5; I++} Row
#define After 1
#sub Args
args{#__COUNTER__}={#Local[0]} {#Local[1]} {#defined(Named)} {#defined(After)}
  #expr Local[0] = 9
#endsub
#expr Args(I, "b")
#expr Args(Named = 1)
#sub Down
  #if I-- > 0
down{#I}=x
    #expr Down
  #endif
#endsub
#expr Down()
#define public
#for {I = 3, Total += 1; I; I--, Total++} Total *= 2
#include "inc\first.iss"
${each("Total ;; I ;; defined(Shared) ;; defined(Inner) ;; defined(Row) ;; defined(Hidden) ;; FromInclude ;; Own")}
#+ "Second.iss"
#pragma include SourcePath + "lib"
#include <found.iss> ; comment
? ExtractFileName(__INCLUDE__)`,
    {
      files: {
        "inc/first.iss": raw`#define FromInclude __FILE__ + Shared + Str(defined(Own)) + Str(__LINE__)
#define protected Shared "inner"
#define private Hidden 1
#include "second.iss"
#include "..\second.iss"
path={#Copy(__PATHFILENAME__, Len(SourcePath) + 1)} {#ExtractFileDir(__PATHFILENAME__) == SourcePath + "inc"}`,
        "inc/second.iss": "near={#Shared} {#defined(Hidden)}\r\n",
        "second.iss": "far{#__COUNTER__}=1",
        "lib/found.iss": "found=1",
      },
    },
  ),
  {
    name: "the translation",
    script: `${QUICK_SETUP}AppPublisher = Some One
#pragma option -e+
[Dirs]
Name: "{app}\\b"
; note
#if 0

#endif
[INI]
#insert FindSection("Dirs")
Name: "{app}\\a"
Name: "{app}\\a{#EntryCount("dirs")}"
#append
#expr SetSetupSetting("AppVersion", "2"), SetSetupSetting("AppComments", SetupSetting("apppublisher"))
#insert FindSectionEnd("Dirs")
Name: "{app}\\c"
#append
[CustomMessages]
a={#Find(0, "name", FIND_BEGINS, "\\c", FIND_CONTAINS)} {#Find(0, "name", FIND_BEGINS | FIND_SENSITIVE)}
b={#Find(3, "zz", 0, "]", FIND_ENDS | FIND_OR, "[dirs]", FIND_NOT)} {#SetupSetting("Nope")} {#IsDirSet("Nope")}
#expr SaveToFile("saved.txt")
c={#GetSHA1OfFile("saved.txt")}
`,
  },
  showing(
    "a file prepared with #file",
    `#define Name "Wörld"
[Setup]
InfoBeforeFile={#file "info.txt"}
[CustomMessages]
? FromFile`,
    { files: { "info.txt": "\uFEFFHello {#Name} {#__FILE__}\n\n#define FromFile __LINE__\n// gone\nend\n" } },
  ),
  showing("defines from the command line", each("Number ;; Empty ;; Text ;; Number + Text"), {
    defines: { Number: "5", Empty: "", Text: "a b=c" },
  }),
  {
    name: "language files",
    script: `${QUICK_SETUP}[Languages]
Name: en; MessagesFile: "compiler:Default.isl,lang\\plain.isl,lang\\full.isl"\n`,
    defines: { Given: "yes" },
    files: {
      "lang/plain.isl": '[CustomMessages]\na={#Kept}\n#include "more.isl"',
      "lang/more.isl": "b=1",
      "lang/last.isl": "d=2",
      "lang/full.isl": `#preproc ispp
[CustomMessages]
c={#Given} {#__FILE__} {#FileExists("setup.iss")} {#__LINE__}
#include "last.isl"`,
    },
  },
  {
    name: "the simple preprocessor",
    script: `#preproc builtin\n${QUICK_SETUP}[CustomMessages]\na={#Kept} \\\n #include "inc\\a.iss"\n`,
    files: { "inc/a.iss": 'b=1\n#include "b.iss"', "inc/b.iss": "c=2" },
  },
];
