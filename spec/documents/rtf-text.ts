import { decodeLegacy, FALLBACK_ENCODING, findEncoding } from "@/compiler/source/decode-text";

const TOKENS = /\\([a-z]+)(-?\d+)? ?|\\'([\da-f]{2})|\\(.)|([{}])|([^\\{}\r\n]+)/gis;

/** Groups that hold no text of the document. */
const UNSHOWN = /^(fonttbl|colortbl|stylesheet|info|pict|object|fldinst|footnote|(header|footer)[lrf]?)$/;

const CHARACTERS = new Map(
  Object.entries({
    ...{ par: "\n", line: "\n", row: "\n", page: "\n", sect: "\n", "\n": "\n", "\r": "\n", tab: "\t", cell: "\t" },
    ...{ emdash: "—", endash: "–", bullet: "•", lquote: "‘", rquote: "’", ldblquote: "“", rdblquote: "”" },
    ...{ "~": "\u00a0", _: "‑", "\\": "\\", "{": "{", "}": "}" },
  }),
);

/** The code page of a font, by its character set. */
const CODE_PAGES: Record<number, number> = {
  ...{ 0: 1252, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258 },
  ...{ 177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250 },
};

/** `standIns` is how many characters follow a Unicode one, for readers that do not know it. */
type Group = { isShown: boolean; font: number; standIns: number };

export function isRtf(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 6)) === "{\\rtf1";
}

/** The words and paragraphs of an RTF document, without its formatting. */
export function rtfText(file: Uint8Array): string {
  const outer: Group[] = [];
  const fontPages = new Map<number, number | undefined>();
  let group: Group = { isShown: true, font: 0, standIns: 1 };
  let documentPage = 1252;
  let text = "";
  let bytes: number[] = [];
  let toSkip = 0;

  function flush(): void {
    if (bytes.length === 0) return;
    const encoding = findEncoding(String(fontPages.get(group.font) ?? documentPage)) ?? FALLBACK_ENCODING;
    text += decodeLegacy(Uint8Array.from(bytes), encoding);
    bytes = [];
  }

  function addByte(byte: number): void {
    if (toSkip > 0) toSkip--;
    else if (group.isShown) bytes.push(byte);
  }

  function obey(word: string, number: number): void {
    if (word === "*" || UNSHOWN.test(word)) group.isShown = false;
    else if (word === "ansicpg") documentPage = number;
    else if (word === "f" || word === "deff") group.font = number;
    else if (word === "fcharset") fontPages.set(group.font, CODE_PAGES[number]);
    else if (word === "uc") group.standIns = number;
    else if (group.isShown) text += word === "u" ? String.fromCharCode(number) : (CHARACTERS.get(word) ?? "");
    toSkip = word === "u" ? group.standIns : 0;
  }

  const source = Array.from(file, (byte) => String.fromCharCode(byte)).join("");
  for (const [, word, number = "0", hex, symbol, brace, plain] of source.matchAll(TOKENS)) {
    if (hex) addByte(Number.parseInt(hex, 16));
    else if (plain) for (const character of group.isShown ? plain : "") addByte(character.charCodeAt(0));
    else {
      flush();
      if (!brace) obey(word ?? symbol ?? "", Number(number));
      else if (brace === "{") outer.push({ ...group });
      else if (outer.length > 1) group = outer.pop() ?? group;
      else break;
    }
  }
  flush();
  return text.trimEnd();
}
