import { expect, test } from "vitest";
import { rtfText } from "./rtf-text";

const FONTS = String.raw`{\fonttbl{\f0\fnil Calibri;}{\f1\fcharset204 Arial;}{\f2\fcharset128 Meiryo;}}`;

test.each([
  [String.raw`\b Terms\b0\par One\tab two\line \{3\} \\`, "Terms\nOne\ttwo\n{3} \\"],
  [String.raw`Gr\'f6\'dfe {\f1 \'c4\'e0} {\f2 \'93\'fa\'96\'7b} \'80`, "Größe Да 日本 €"],
  [String.raw`\u1044?\u1072\'3f {\uc0 \u-10179 \u-8704 }!`, "Да 😀!"],
  [String.raw`{\*\generator X;}{\pict 00ff}{\field{\*\fldinst HYPERLINK "x"}{\fldrslt site}}`, "site"],
])("reads %s", (body, text) => {
  expect(rtfText(Buffer.from(`{\\rtf1\\ansi\\ansicpg1252\\deff0${FONTS}\r\n${body}}\r\n\0`, "latin1"))).toBe(text);
});
