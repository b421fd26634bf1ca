import iconv from "iconv-lite";
import { expect, test } from "vitest";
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
  expect(toEngineDocument(rtf)).toBe(rtf);
  expect(() => readPlainText(Buffer.from("%PDF-1.7"))).toThrow("this is a PDF file; save it as .rtf or .txt");
  expect(() => readPlainText(Buffer.from([137, 80, 78, 71, 0, 0, 13]))).toThrow("this is neither");
  expect(() => readPlainText(Buffer.from(" \r\n"))).toThrow("has no text");
});
