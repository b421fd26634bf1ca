import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { compileText, SETUP } from "../testing/compile-text";

const SCRIPT = `${SETUP}AppPublisher=Моя компания\n[Files]\nSource: "Data\\Файл.txt"; DestDir: "{app}"; DestName: "a.txt"\n`;
const FILES = { "data/файл.TXT": "content" };

function resultOf(bytes, encoding) {
  const { model, diagnostics } = compileText(bytes, FILES, encoding);
  return { header: model?.header, tables: model?.tables, codes: diagnostics.map(({ code }) => code) };
}

const reference = resultOf(SCRIPT);

test("the reference script is read", () => {
  expect(reference).toMatchObject({ header: { AppPublisher: "Моя компания" }, codes: [] });
});

test.each([
  ["UTF-8 with a mark", iconv.encode(SCRIPT, "utf8", { addBOM: true })],
  ["UTF-16", iconv.encode(SCRIPT, "utf16le", { addBOM: true })],
  ["UTF-16 without a mark", iconv.encode(SCRIPT, "utf16le")],
  ["big-endian UTF-16", iconv.encode(SCRIPT, "utf16be", { addBOM: true })],
  ["big-endian UTF-16 without a mark", iconv.encode(SCRIPT, "utf16be")],
  ["Windows line ends", SCRIPT.replaceAll("\n", "\r\n")],
  ["carriage returns alone", SCRIPT.replaceAll("\n", "\r")],
  ["capitals", SCRIPT.replace(/^\[\w+\]|^\w+=|\w+:/gm, (name) => name.toUpperCase())],
  ["forward slashes", SCRIPT.replace("Data\\", "DATA/")],
])("%s gives the same installer", (_form, bytes) => {
  expect(resultOf(bytes)).toEqual(reference);
});

test("a code page is detected and named, unless it is given", () => {
  const bytes = iconv.encode(SCRIPT, "windows-1251");
  expect(resultOf(bytes)).toEqual({ ...reference, codes: ["legacy-encoding"] });
  expect(compileText(bytes, FILES).diagnostics[0].message).toMatch(/windows-1251, which gives "Моя"/);
  expect(resultOf(bytes, "cp1251")).toEqual(reference);
  const publisher = iconv.encode(`${SETUP}AppPublisher=Моя`, "windows-1251");
  expect(resultOf(publisher, "windows-1252").header.AppPublisher).toBe("Ìîÿ");
});

test("bytes that are not UTF-8 in a marked file draw a warning", () => {
  const bytes = Buffer.concat([Buffer.from(`\uFEFF${SETUP}`), Buffer.from("AppPublisher=Müller", "latin1")]);
  expect(resultOf(bytes).codes).toEqual(["damaged-text"]);
});

test("a file that is no text gets one error", () => {
  expect(resultOf(Buffer.from("PK\x03\x04\0\xb0\xe9", "latin1")).codes).toEqual(["null-character"]);
});
