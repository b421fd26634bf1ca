export const VERSION_5 = "Windows Registry Editor Version 5.00";

export function hexList(bytes: Uint8Array): string {
  // Regedit's own line length.
  return Buffer.from(bytes)
    .toString("hex")
    .replace(/..(?!$)/g, "$&,")
    .replace(/.{72}(?!$)/g, "$&\\\n  ");
}

/** A file as regedit saves it: UTF-16 for version 5, and in a code page for version 4. */
export function regFile(body: string, version: 4 | 5 = 5): Buffer {
  const text = `${version === 5 ? VERSION_5 : "REGEDIT4"}\n\n${body}\n`.replaceAll("\n", "\r\n");
  return version === 5 ? Buffer.from(`\uFEFF${text}`, "utf16le") : Buffer.from(text, "latin1");
}

/** Every type and every form of the syntax, under keys that are named `name`. */
export function richReg(name: string, version: 4 | 5): Buffer {
  const text = (value: string): string => hexList(Buffer.from(value, version === 5 ? "utf16le" : "latin1"));
  const key = `HKEY_CURRENT_USER\\Software\\${name}`;
  const machineKey = `HKEY_LOCAL_MACHINE\\SOFTWARE\\${name}`;
  const machineKey32 = `HKEY_LOCAL_MACHINE\\SOFTWARE\\WOW6432Node\\${name}`;
  const body = String.raw`; A comment
[-${key}\Stale]

[${key}]
@="default"
"Quotes \"and\" \\"=" a \"b\" C:\\dir\\ ; no comment "
"Braces {app}"="{app} {{x} {#y} {olddata} {code:Z} {"
"Percent"="100% %1 %n %TEMP% %7b"
"Letters"="${version === 5 ? "Grüße 工具 😀" : "Grüße"}"
"Empty"=""
"Lines"="one\r\ntwo"
"Spaced" = dword:1f ; a comment
"Dword"=dword:ffffffff
"Qword"=hex(b):01,00,00,00,00,00,20,80
"Expand"=hex(2):${text("%ProgramFiles%\\Tool é\\a path that is long enough for several lines\0")}
"Unended"=hex(2):${text("%PATH%")}
"List"=hex(7):${text("one {\0{break}\0é\0\0")}
"Empty list"=hex(7):${text("\0")}
"List with a gap"=hex(7):${text("a\0\0b\0\0")}
"Text with NUL"=hex(1):${text("a\0b\0")}
"Bytes"=hex:${hexList(Uint8Array.from({ length: 256 }, (_, index) => index))}
"No bytes"=hex:
"None"=hex(0):
"None with bytes"=hex(0):${hexList(Uint8Array.from({ length: 256 }, (_, index) => index))}
"Short dword"=hex(4):01,02
"Big endian"=hex(5):00,00,01,02
"Resources"=hex(8):01,00,80,ff
"Unknown type"=hex(ffff0012):aa
"Maße"="a"
"MASSE"="b"
"Twice"="first"
"twice"="second"
"Undone"="x"
"Undone"=-
"Old"=-
"Again"=-
"Again"="back"

[${key}\{8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13}\a;b [c]; d]

[${key}\Parent\Gone\Deep]
"Lost"="x"

[-${key}\Parent\Gone]

[${key}\Stale\New]
"Fresh"=dword:00000001

[${machineKey}]
"View"="64"
"None"=hex(0):40

[${machineKey32}]
"View"="32"
"None"=hex(0):20`;
  return regFile(body, version);
}
