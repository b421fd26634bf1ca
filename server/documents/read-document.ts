import { decodeLegacy, decodeUnicode } from "@/compiler/source/decode-text";
import { detectEncoding } from "@/compiler/source/detect-encoding";
import { isRtf } from "@/spec/documents/rtf-text";
import { refusal } from "../images/refusal";

const OTHER_FORMATS: [start: string, name: string][] = [
  ["%PDF-", "a PDF file"],
  ["PK\x03\x04", "a Word document or another zipped file"],
  ["\xd0\xcf\x11\xe0", "a Word document"],
];

/** The text of a file in any encoding, with `\n` for line breaks. */
export function readPlainText(bytes: Buffer): string {
  const other = OTHER_FORMATS.find(([start]) => bytes.toString("latin1", 0, start.length) === start)?.[1];
  if (other) throw refusal(`Setup shows only plain text and RTF, and this is ${other}; save it as .rtf or .txt`);
  const text = decodeUnicode(bytes) ?? decodeLegacy(bytes, detectEncoding(bytes));
  if (text.includes("\0")) throw refusal("a document must be plain text or RTF, and this is neither");
  if (text.trim() === "") throw refusal("this document has no text");
  return text.replace(/\r\n?/g, "\n");
}

function rtfEscapes(text: string): string {
  return `{\\uc0${text.split("").reduce((words, unit) => `${words}\\u${(unit.charCodeAt(0) << 16) >> 16}`, "")}}`;
}

/** Undefined if it is not RTF. RTF that a text editor has saved as Unicode is mended, as Setup would garble it. */
export function readRtf(bytes: Buffer): Buffer | undefined {
  const hasBinaryData = isRtf(bytes) && /\\bin\d/.test(bytes.toString("latin1"));
  const unicode = hasBinaryData ? undefined : decodeUnicode(bytes)?.trimStart();
  const text = unicode?.replace(/\P{ASCII}+/gu, rtfEscapes) ?? bytes.toString("latin1").trimStart();
  if (/^\{\\RTF/.test(text)) throw refusal("the commands of RTF are in small letters, and these are in capitals");
  // Setup knows RTF only by these six characters.
  return text.startsWith("{\\rtf") ? Buffer.from(text.replace(/^\{\\rtf\d*/, "{\\rtf1"), "latin1") : undefined;
}

/** RTF stays RTF, and plain text becomes UTF-16, which Setup reads the same way under every system language. */
export function toEngineDocument(bytes: Buffer): Buffer {
  return readRtf(bytes) ?? Buffer.from(`\uFEFF${readPlainText(bytes).replaceAll("\n", "\r\n")}`, "utf16le");
}
