import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeCodePage, guessCodePage } from "./guess-code-page";

const roundTrip = (codePage, names, language) => {
  const encoded = names.map((name) => iconv.encode(name, `cp${codePage}`));
  const page = guessCodePage(encoded, language);
  return encoded.map((name) => decodeCodePage(name, page));
};

test.each([
  [437, ["Größe.txt"]],
  [437, ["café.txt"]],
  [437, ["Übersicht.txt", "für.txt"]],
  [850, ["Instruções.txt", "Versão.txt"]],
  [850, ["Índice.txt", "año.txt"]],
  [850, ["Søknad.txt", "blåbær.txt"]],
  [852, ["Zażółć gęślą.txt"]],
  [852, ["Příručka.pdf", "čtěte.txt"]],
  [857, ["Kullanım kılavuzu.txt", "değişiklik.txt"]],
  [866, ["Привет.txt"]],
  [866, ["Документы/справка.txt", "лицензия.txt"]],
  [932, ["説明書.txt"]],
  [932, ["ソフト/表示.txt", "はじめに.txt"]],
  [936, ["说明.txt"]],
  [936, ["使用说明.txt", "配置文件/数据.dat"]],
  [949, ["사용 설명서.txt", "프로그램.exe"]],
  [950, ["使用說明.txt", "設定檔.ini"]],
])("recognises code page %i in %j, in an English browser", (codePage, names) => {
  expect(roundTrip(codePage, names, "en-US")).toEqual(names);
});

test.each([
  [936, "帮助.txt", "zh-CN"],
  [949, "문서.txt", "ko"],
  [950, "中文.txt", "zh-TW"],
  [852, "ł.txt", "pl"],
  [855, "Упутство.txt", "sr"],
  [737, "Οδηγίες.txt", "el"],
  [862, "מדריך.txt", "he"],
  [720, "دليل.txt", "ar"],
  [775, "žinynas ų.txt", "lt"],
  [874, "คู่มือ.txt", "th"],
  [866, "Руководство пользователя.txt", "de"],
  [850, "Größe.txt", "ru"],
  [932, "はじめにお読みください.txt", "zh-CN"],
])("weighs code page %i in %j against the language %s", (codePage, name, language) => {
  expect(roundTrip(codePage, [name], language)).toEqual([name]);
});
