import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { applyEdits, parseSpec } from "../..";
import { specWith } from "../../testing";
import { importReg } from "./import-reg";
import { MAX_REG_BYTES } from "./reg-file";
import { summarizeEntries } from "./summary";
import { hexList, regFile, richReg, VERSION_5 } from "./testing";

const KEY = "[HKEY_CURRENT_USER\\Software\\Tool]";
const SPEC = specWith();

const read = (body, spec = SPEC) => importReg(regFile(body), spec);
const withoutIds = ({ entries }) => entries.map(({ id: _id, ...entry }) => JSON.stringify(entry)).sort();
const stepsOf = (body) => read(body).entries.map(({ action, key, name, data }) => [action, key, name, data].join("|"));
const utf16 = (text) => hexList(Buffer.from(text, "utf16le"));

test.each([
  [String.raw`@="C:\\a \"b\""`, { name: "", type: "string", data: 'C:\\a "b"' }],
  ['"{x}"="{app} 100%"', { name: "{{x}", data: "{{app} 100%" }],
  ['"a"=dword:ffffffff', { type: "dword", data: "4294967295" }],
  ['"a"=hex(4):01,02,00,00', { type: "dword", data: "513" }],
  ['"a"=hex(b):01,00,00,00,00,00,20,00', { type: "qword", data: "9007199254740993" }],
  ['"a"=hex(b):ff,ff,ff,ff,\\\n  ff,ff,ff,ff', { type: "qword", data: "18446744073709551615" }],
  [`"a"=hex(2):${utf16("%TEMP%\0")}`, { type: "expandsz", data: "%TEMP%" }],
  [`"a"=hex(7):${utf16("x\0{y\0\0")}`, { type: "multisz", data: "x\n{{y" }],
  ['"a"=hex:0,ff ; a comment', { type: "binary", data: "00 ff" }],
  ['"a"=hex(0):', { type: "raw", typeNumber: 0, data: "" }],
  ['"a"=hex(b):01', { type: "raw", typeNumber: 11, data: "01" }],
  ['"a"=hex(1):00,d8,00,00', { type: "raw", typeNumber: 1, data: "00 d8 00 00" }],
  ['"a"=-', { action: "deleteValue", name: "a" }],
  ["@=-", { action: "deleteValue", name: "" }],
])("reads %s", (line, entry) => {
  expect(read(`${KEY}\n${line}`).entries.at(-1)).toMatchObject({ root: "HKCU", key: "Software\\Tool", ...entry });
});

describe("saved another way, a file gives the same entries", () => {
  const text = richReg("Tool", 5).toString("utf16le").slice(1).replace(" 工具 😀", " für 5 €");
  const expected = withoutIds(importReg(iconv.encode(text, "utf16"), SPEC));
  const swapCase = (words) => (words === words.toLowerCase() ? words.toUpperCase() : words.toLowerCase());

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16 without a mark", Buffer.from(text, "utf16le")],
    ["big-endian UTF-16", iconv.encode(`\uFEFF${text}`, "utf16be")],
    ["Windows-1252", iconv.encode(text, "cp1252")],
    ["LF", Buffer.from(text.replaceAll("\r\n", "\n"))],
    ["CR", Buffer.from(text.replaceAll("\r\n", "\r"))],
    ["blanks around lines, and Ctrl+Z", Buffer.from(`\r\n${text.replaceAll("\r\n", " \r\n\t")}\x1a`)],
    ["other case", Buffer.from(text.replace(/^Windows.*|HKEY_\w+|dword:\w+|hex\(?\w*|\w\w,/gm, swapCase))],
    ["a second copy joined on", Buffer.concat([iconv.encode(text, "utf16"), iconv.encode(text, "utf16")])],
  ])("%s", (_, bytes) => {
    expect(expected.length).toBeGreaterThan(30);
    expect(withoutIds(importReg(bytes, SPEC))).toEqual(expected);
  });
});

test("REGEDIT4's code page holds for the bytes of texts too, is named, and can be overruled", () => {
  const bytes = hexList(iconv.encode("Папка\0", "cp1251"));
  const file = iconv.encode(`REGEDIT4\n${KEY}\n"a"="Настройки программы"\n"b"=hex(2):${bytes}`, "cp1251");
  expect(importReg(file, SPEC)).toMatchObject({
    codePage: "windows-1251",
    entries: [{ data: "Настройки программы" }, { data: "Папка" }],
  });
  expect(importReg(file, SPEC, "windows-1252").entries[1].data).toBe("Ïàïêà");

  const onlyBytes = regFile(`${KEY}\n"b"=hex(2):${hexList(iconv.encode("Настройки программы\0", "cp1251"))}`, 4);
  expect(importReg(onlyBytes, SPEC)).toMatchObject({
    codePage: "windows-1251",
    entries: [{ data: "Настройки программы" }],
  });
  expect(importReg(regFile(`${KEY}\n"a"="b"`, 4), SPEC).codePage).toBeUndefined();
});

test("what a later line undoes is left out, as Setup deletes before it writes", () => {
  expect(stepsOf('[HKCU\\A\\B\\C]\n"x"="1"\n[-HKCU\\a\\b]\n[HKCU\\D]\n"y"=-\n"Y"="2"\n"z"="3"\n"z"=-')).toEqual([
    "write|a||",
    "deleteKey|a\\b||",
    "write|D|Y|2",
    "deleteValue|D|z|",
  ]);
  expect(stepsOf('[HKCU\\A]\n"Maße"="1"\n"MASSE"="2"')).toEqual(["write|A|Maße|1", "write|A|MASSE|2"]);
});

test.each([
  ["x86", "HKLM\\Software\\Tool", { key: "Software\\Tool", view: "native" }],
  ["x64", "HKLM\\Software\\Tool", { key: "Software\\Tool", view: "default" }],
  ["x64", "HKLM\\Software\\WOW6432Node\\Tool", { key: "Software\\Tool", view: "32" }],
  ["x64", "HKCR\\Wow6432Node\\CLSID\\X", { root: "HKCR", key: "CLSID\\X", view: "32" }],
  ["x86", "HKCU\\Software\\Tool", { view: "default", onUninstall: "removeValue" }],
  ["x86", "HKCU\\Control Panel\\Desktop", { onUninstall: "keep" }],
  ["x86", "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Run", { onUninstall: "removeValue" }],
])("for an %s product, %s lands where regedit puts it", (architecture, key, place) => {
  expect(read(`[${key}]\n"a"="b"`, specWith({ product: { architecture } })).entries).toMatchObject([place]);
});

test("importing again changes the values and adds none", () => {
  const once = applyEdits(SPEC, importReg(richReg("Tool", 5), SPEC).edits);
  expect(applyEdits(once, importReg(richReg("Tool", 5), once).edits)).toEqual(once);
  const changed = applyEdits(once, read(`${KEY}\n"DWORD"="text"`, once).edits).registry;
  expect(changed.filter((entry, index) => entry !== once.registry[index])).toMatchObject([
    { name: "Dword", type: "string", data: "text" },
  ]);
});

test.each([
  [`${KEY}\n"a"="C:\\new"`, 4, "double the backslash"],
  ['[-HKCU\\A]\n"a"="b"', 4, "left out"],
  ["[HKCU\\A] ; see [1]", 3, 'the last "]"'],
  ["[HKEY_USERS\\S-1-5-21-1-2-3-1001\\A]", 3, "one account"],
  ['[HKCU\\Control Panel\\Desktop]\n"a"="b"', 4, "uninstalling leaves alone"],
])("remarks on %j", (body, line, words) => {
  expect(read(body).notices).toContainEqual({ line, message: expect.stringContaining(words) });
});

test.each([
  ['"a"="b"', 3, "needs a [key]"],
  ["[HKEY_CURRENT_USER\\A", 3, 'end with "]"'],
  ["[HKEY_NOWHERE\\A]", 3, '"HKEY_NOWHERE" is not a root'],
  ["[-HKEY_CURRENT_USER]", 3, "root cannot be deleted"],
  [`[HKCU${"\\a".repeat(513)}]`, 3, "512 levels"],
  [`${KEY}\na=b`, 4, "neither"],
  [`${KEY}\n"a" "b"`, 4, 'followed by "="'],
  [`${KEY}\n"a"="b`, 4, "closing quote is missing"],
  [`${KEY}\n"a"="b"c"`, 4, "after the closing quote"],
  [`${KEY}\n"a"="C:\\Tool"`, 4, '"\\T" is not an escape'],
  [`${KEY}\n"a"=dword:100000000`, 4, '"100000000" is not a dword'],
  [`${KEY}\n"a"=qword:1`, 4, "hex(b):"],
  [`${KEY}\n"a"=hex:01,\\\n  02,0g`, 5, '"0g" is not a byte'],
  [`${KEY}\n"a"=hex:01,\\\n"b"="c"`, 4, "no more bytes"],
  [`${KEY}\n"a\\nb"="c"`, 4, "control character"],
  [`${KEY}\n"a"="\uFFFD"`, 4, "damaged"],
])("refuses file %# with its line and cause", (body, line, cause) => {
  expect(read(body)).toEqual({ ok: false, line, message: expect.stringContaining(cause) });
});

test.each(
  [
    ["", "is empty"],
    ["[Setup]", 'not with "[Setup]"'],
    [VERSION_5.replace(" ", "\u00a0"), "Windows<U+00A0>Registry"],
    [" ".repeat(MAX_REG_BYTES + 1), "16 MiB"],
    [`${VERSION_5}\n${KEY}\n${Array.from({ length: 20_001 }, (_, name) => `"${name}"=""`).join("\n")}`, "20,000"],
  ].map(([text, cause]) => ({ text, cause })),
)("refuses a file as a whole: $cause", ({ text, cause }) => {
  expect(importReg(Buffer.from(text), SPEC)).toMatchObject({ ok: false, message: expect.stringContaining(cause) });
});

test("a damaged file is refused at one of its lines, or gives a project that can be saved", () => {
  const file = richReg("Tool", 4);
  const lineCount = file.toString().split("\n").length;
  const damages = fc.array(fc.tuple(fc.nat(file.length - 1), fc.nat(255)), { maxLength: 3 });
  const property = fc.property(damages, (changes) => {
    const damaged = Buffer.from(file);
    for (const [at, byte] of changes) damaged[at] = byte;
    const result = importReg(damaged, SPEC, "windows-1252");
    if (result.ok) expect(parseSpec(applyEdits(SPEC, result.edits)).registry).toEqual(result.entries);
    else expect(result.line).toBeLessThanOrEqual(lineCount + changes.length);
  });
  fc.assert(property, { numRuns: 200, seed: 1 });
});

test("sums up what was imported", () => {
  expect(summarizeEntries(read(`${KEY}\n"a"=""\n"b"=""\n"c"=-\n[HKCU\\B]`).entries)).toBe(
    "2 values, 1 empty key and 1 deletion",
  );
});
