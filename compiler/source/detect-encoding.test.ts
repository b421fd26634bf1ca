import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeLegacy, decodeUnicode, findEncoding } from "./decode-text";
import { detectEncoding } from "./detect-encoding";

const script = (text) => `[Setup]\r\nAppName=${text}\r\nAppVersion=1.0\r\n`;

test.each([
  ["windows-1252", "Copyright © 2026 Acme™"],
  ["windows-1252", "Müller & Söhne"],
  ["windows-1252", "Café"],
  ["windows-1252", "Configuração rápida"],
  ["windows-1252", "It’s 5 € – “cheap”"],
  ["windows-1250", "Zażółć gęślą"],
  ["windows-1250", "Příliš žluťoučký kůň"],
  ["windows-1251", "Моя программа"],
  ["windows-1251", "Встановлення"],
  ["windows-1253", "Εγκατάσταση προγράμματος"],
  ["windows-1254", "Kurulum sihirbazı başlıyor"],
  ["windows-1255", "ברוכים הבאים לתוכנית"],
  ["windows-1256", "مرحبا بكم في البرنامج"],
  ["windows-1257", "Laipni lūdzam uzstādīšanā"],
  ["windows-874", "โปรแกรมติดตั้ง"],
  ["shift_jis", "インストール先の指定"],
  ["gbk", "我的安装程序"],
  ["big5", "我的安裝程式"],
  ["euc-kr", "설치 프로그램입니다"],
])("%s is found from one short line: %s", (encoding, text) => {
  expect(detectEncoding(iconv.encode(script(text), encoding))).toBe(encoding);
});

const languages = join(dirname(createRequire(import.meta.url).resolve("innosetup/bin/Default.isl")), "Languages");

test("every translation of the engine is read right without its declaration", () => {
  const misread = [];
  let tried = 0;
  for (const name of readdirSync(languages)) {
    const saved = readFileSync(join(languages, name));
    const encoding = findEncoding(/^LanguageCodePage=(\d+)/m.exec(saved.toString("latin1"))?.[1] ?? "");
    if (!encoding) continue;
    const bytes = iconv.encode(decodeUnicode(saved) ?? decodeLegacy(saved, encoding), encoding);
    tried++;
    if (decodeLegacy(bytes, detectEncoding(bytes)) !== decodeLegacy(bytes, encoding)) misread.push(name);
  }
  expect(tried).toBeGreaterThan(20);
  expect(misread).toEqual([]);
});
