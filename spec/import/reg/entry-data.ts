import type { RegistryValue } from "../../kinds/registry-value";
import { hexOf } from "../../registry/bytes";
import { literal } from "../../text/template";
import type { RegData } from "./reg-file";

export type EntryData = Pick<RegistryValue, "type" | "data"> & { typeNumber?: number };

const [REG_SZ, REG_EXPAND_SZ, REG_BINARY, REG_DWORD, REG_MULTI_SZ, REG_QWORD] = [1, 2, 3, 4, 7, 11];

export function isTextType(type: number): boolean {
  return type === REG_SZ || type === REG_EXPAND_SZ || type === REG_MULTI_SZ;
}

/** Whether a line of script can hold the text. */
export function isPlain(text: string): boolean {
  return text.isWellFormed() && !/[^\P{Cc}\t]/u.test(text);
}

function raw(typeNumber: number, bytes: Iterable<number>): EntryData {
  return { type: "raw", typeNumber, data: hexOf([...bytes]) };
}

// A TextDecoder would replace half characters and drop a leading byte-order mark.
function fromUtf16(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return Array.from({ length: bytes.length / 2 }, (_, at) => String.fromCharCode(view.getUint16(at * 2, true))).join(
    "",
  );
}

function toUtf16(text: string): number[] {
  return text.split("").flatMap((unit) => [unit.charCodeAt(0) & 0xff, unit.charCodeAt(0) >> 8]);
}

/** `stored` is all of the value, with its final NULs. */
function textData(type: number, stored: string): EntryData {
  const text = stored.slice(0, -1);
  if (type !== REG_MULTI_SZ && isPlain(text))
    return { type: type === REG_SZ ? "string" : "expandsz", data: literal(text) };
  const list = text.split("\0");
  if (type === REG_MULTI_SZ && list.pop() === "" && list.every((item) => item !== "" && isPlain(item))) {
    return { type: "multisz", data: literal(list.join("\n")) };
  }
  return raw(type, toUtf16(stored));
}

/** The usual types wherever Setup writes the very same bytes with them. `decode` is for REGEDIT4's texts. */
export function entryData(data: RegData, decode?: (bytes: Uint8Array) => string): EntryData {
  if ("text" in data) return textData(REG_SZ, `${data.text}\0`);
  const { type, bytes } = data;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  if (type === REG_BINARY) return { type: "binary", data: hexOf([...bytes]) };
  if (type === REG_DWORD && bytes.length === 4) return { type: "dword", data: String(view.getUint32(0, true)) };
  if (type === REG_QWORD && bytes.length === 8) return { type: "qword", data: String(view.getBigUint64(0, true)) };
  if (!isTextType(type) || bytes.length === 0 || (!decode && bytes.length % 2 !== 0)) return raw(type, bytes);
  const text = (decode ?? fromUtf16)(bytes);
  return textData(type, text.endsWith("\0") ? text : `${text}\0`);
}
