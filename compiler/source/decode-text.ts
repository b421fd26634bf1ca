import { decodeKorean } from "./korean";

const CODE_PAGE_LABELS: Record<number, string> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  65001: "utf-8",
};

export const FALLBACK_ENCODING = "windows-1252";

/** Takes an encoding's name or a Windows code page number. */
export function findEncoding(name: string): string | undefined {
  const page = /^(?:cp|windows-?)?(\d+)$/i.exec(name)?.[1];
  try {
    return new TextDecoder(page ? (CODE_PAGE_LABELS[Number(page)] ?? `windows-${page}`) : name).encoding;
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 shows in its ASCII characters: their zero bytes all lie at odd, or all at even, offsets. */
function findUtf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 4096);
  if (bytes.length % 2 !== 0 || !start.includes(0)) return undefined;
  const zerosAt = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) < start.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** The text of a file that is UTF-16 or UTF-8; otherwise undefined. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const utf16 = findUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: !hasUtf8Mark(bytes) }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function hasUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

export function decodeLegacy(bytes: Uint8Array, encoding: string): string {
  if (encoding === "euc-kr") return decodeKorean(bytes);
  // Unless it streams, Node 20 decodes windows-1252 as Latin-1, which loses the euro sign and curly quotes.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
