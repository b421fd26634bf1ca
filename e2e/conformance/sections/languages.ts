import { createEngineHost } from "@/server/build/engine-host";
import { type Case, QUICK_SETUP } from "../support/case";

const bundled = createEngineHost()
  .list("Languages")
  .map(({ name }) => name)
  .sort();
const bytes = (text: string): Buffer => Buffer.from(text, "latin1");

export const languageCases: Case[] = [
  {
    name: "every bundled language",
    script: `${QUICK_SETUP}[Languages]
${bundled.map((file) => `Name: ${file.slice(0, -4)}; MessagesFile: compiler:Languages\\${file}`).join("\n")}`,
  },
  {
    name: "message files, code pages and texts",
    files: {
      "ru.isl": bytes("[LangOptions]\nLanguageCodePage=1251\n[Messages]\nButtonOK=\xc4\xe0\nGone=x\n=y\n"),
      "more.isl": bytes("[Messages]\nButtonNo=\xcd\xe5\xf2 \\\n[CustomMessages]\nOwn=\xdf\n"),
      "greek.isl": bytes("[LangOptions]\nLanguageCodePage=1252\n[Messages]\nButtonOK=\xcd\xe1\xe9\n"),
      "plain.isl": '; {#not} expanded\n[Messages]\nButtonOK={#Name} é\n#include "part.isl"\n',
      "part.isl": "ButtonNo=Included\n",
      "ansi.txt": bytes("\xcb\xe8\xf6\xe5\xed\xe7\xe8\xe8"),
      "ascii.txt": "Plain",
      "utf8.txt": "Лицензия",
      "marked.txt": "\ufeffЛицензия",
      "utf16.txt": Buffer.from("\ufeffЛицензия", "utf16le"),
      "empty.txt": "",
      "a.rtf": bytes("{\\rtf1 \xe9}"),
    },
    script: `${QUICK_SETUP}LicenseFile=empty.txt
[Languages]
Name: en; MessagesFile: "compiler:Default.isl, plain.isl"; LicenseFile: ansi.txt; InfoBeforeFile: utf16.txt; \
InfoAfterFile: marked.txt
Name: ru; MessagesFile: "more.isl,ru.isl"; LicenseFile: ansi.txt; InfoBeforeFile: ascii.txt; InfoAfterFile: utf8.txt
Name: el; MessagesFile: greek.isl; LicenseFile: a.rtf; InfoBeforeFile: empty.txt; InfoAfterFile: ansi.txt
[LangOptions]
el.LanguageCodePage=1253
ru.LanguageName=" <0420>u "
ru.LanguageID=$0419
el.RightToLeft=yes
DialogFontName=A
DialogFontSize=9
TitleFontName=B
TitleFontSize=30
WelcomeFontName=C
WelcomeFontSize=13
en.CopyrightFontName=D
en.CopyrightFontSize=7
DialogFontStandardHeight=1
[Messages]
 buttonyes = "Yes"%n%%n\t
ru.BeveledLabel=a=b
[CustomMessages]
ru.Late=first
el.Late=second
en.Twice=1
twice=2%n%%n%
el.TWICE=3
en.Again=1
en.again=2
or=operator`,
  },
];
