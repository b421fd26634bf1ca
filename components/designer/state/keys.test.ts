import { expect, test } from "vitest";
import { matchesKeys } from "./keys";

test.each([
  [{ key: "z", ctrlKey: true }, "Mod+Z", true],
  [{ key: "z", metaKey: true }, "Mod+Z", true],
  [{ key: "Z", ctrlKey: true, shiftKey: true }, "Mod+Z", false],
  [{ key: "Z", ctrlKey: true, shiftKey: true }, "Mod+Shift+Z", true],
  [{ key: "я", code: "KeyZ", ctrlKey: true }, "Mod+Z", true],
  [{ key: "y", code: "KeyZ", ctrlKey: true }, "Mod+Z", false],
  [{ key: "z", ctrlKey: true, altKey: true }, "Mod+Z", false],
  [{ key: "?", shiftKey: true }, "?", true],
  [{ key: "+", ctrlKey: true }, "Mod++", true],
  [{ key: "ArrowLeft", shiftKey: true }, "ArrowLeft", false],
])("%j against %s is %s", (press, keys, expected) => {
  const plain = { code: "", ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };
  expect(matchesKeys({ ...plain, ...press }, keys)).toBe(expected);
});
