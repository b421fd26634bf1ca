import { expect, test } from "vitest";
import { windowsNameFault, windowsNameKey } from "./windows-names";

test.each([
  ["what?.txt", 'it contains "?"'],
  ["a:stream", 'it contains ":"'],
  ["a\\b", 'it contains "\\"'],
  ['say "hi"', "it contains a double quote"],
  ["Icon\r", "it contains the control character U+000D"],
  ["\ud83d.txt", "it contains half of a Unicode character"],
  ["nul", "NUL is reserved for a device"],
  ["Aux.tar.gz", "AUX is reserved for a device"],
  ["con .txt", "CON is reserved for a device"],
  ["com¹.log", "COM¹ is reserved for a device"],
  ["CONOUT$", "CONOUT$ is reserved for a device"],
  ["etc.", "it ends with a dot"],
  ["name ", "it ends with a space"],
  ["😀".repeat(128), "it is longer than 255 characters"],
  ["", "it is empty"],
])("refuses %j", (name, cause) => expect(windowsNameFault(name)).toBe(cause));

test.each(["Tom's {app} & 100%; #1.txt", ".gitignore", "console.exe", "com10", "a.nul", "说明😀", "x".repeat(255)])(
  "accepts %j",
  (name) => expect(windowsNameFault(name)).toBeUndefined(),
);

test("compares names as Windows does", () => {
  expect(windowsNameKey("Ärger/привет.TXT")).toBe(windowsNameKey("äRGER/ПРИВЕТ.txt"));
  expect(windowsNameKey("straße")).not.toBe(windowsNameKey("STRASSE"));
  expect(windowsNameKey("ı")).not.toBe(windowsNameKey("i"));
});
