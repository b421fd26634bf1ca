import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeAnsi, encodeAnsi } from "./ansi";
import { decodeLegacy, findEncoding } from "./decode-text";

const ALL_CHARACTERS = Array.from({ length: 0xd800 - 0x20 }, (_, index) => String.fromCharCode(0x20 + index)).join("");

test.each(["949", "1251", "1252"])("every character of code page %s is read", (page) => {
  const bytes = iconv.encode(ALL_CHARACTERS, page);
  expect(decodeLegacy(bytes, findEncoding(page))).toBe(iconv.decode(bytes, page));
});

test("ANSI text keeps its own characters, and others become a look-alike or a question mark", () => {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  expect(encodeAnsi(decodeAnsi(everyByte))).toEqual(everyByte);
  expect(decodeAnsi(encodeAnsi("Łódź, 5 €, да"))).toBe("Lódz, 5 €, ??");
});
