import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { rtfText } from "@/spec/documents/rtf-text";
import { readPlainText, toEngineDocument } from "./read-document";

const RUSSIAN = "Лицензионное соглашение\nПрограмма предоставляется без гарантий.";

test.each([
  ["utf8", RUSSIAN],
  ["utf16", RUSSIAN],
  ["utf16be", "Licence for the 工具"],
  ["cp1251", RUSSIAN],
  ["cp1252", "Größe: 5 € für “alle” Käufer"],
  ["shift_jis", "このソフトウェアは無保証で提供されます。"],
])("text in %s reaches Setup as the same words", (encoding, text) => {
  expect(toEngineDocument(iconv.encode(text, encoding)).toString("utf16le")).toBe(
    `\uFEFF${text.replace("\n", "\r\n")}`,
  );
});

test("RTF passes untouched, and other formats are named", () => {
  const rtf = Buffer.from("{\\rtf1 Gr\xf6\xdfe}", "latin1");
  expect(toEngineDocument(rtf)).toEqual(rtf);
  expect(() => readPlainText(Buffer.from("%PDF-1.7"))).toThrow("this is a PDF file; save it as .rtf or .txt");
  expect(() => readPlainText(Buffer.from([137, 80, 78, 71, 0, 0, 13]))).toThrow("this is neither");
  expect(() => readPlainText(Buffer.from(" \r\n"))).toThrow("has no text");
});

const RTF = "{\\rtf1\\ansi\\ansicpg1252 Größe 1\\par\nf\\'fcr 工具😀}";

test.each([
  ["UTF-8", Buffer.from(RTF)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${RTF}`)],
  ["UTF-16", iconv.encode(RTF, "utf16")],
  ["CR line ends after a blank line", Buffer.from(`\n${RTF}`.replaceAll("\n", "\r"))],
])("RTF saved with %s reaches Setup as RTF with the same words", (_, bytes) => {
  const document = toEngineDocument(bytes);
  expect(document.toString("latin1")).toMatch(/^\{\\rtf1\p{ASCII}+$/u);
  expect(rtfText(document)).toBe("Größe 1\nfür 工具😀");
});

test("RTF keeps its binary data, and is refused in capitals", () => {
  const rtf = Buffer.from("{\\rtf1{\\pict\\bin2 é}}");
  expect(toEngineDocument(rtf)).toEqual(rtf);
  expect(() => toEngineDocument(Buffer.from(RTF.toUpperCase()))).toThrow("these are in capitals");
});
