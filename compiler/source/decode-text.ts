const CODE_PAGE_LABELS: Record<number, string> = {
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

/** The text of a file that is UTF-16 with a byte order mark or valid UTF-8; otherwise undefined. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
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
  // Unless it streams, Node 20 decodes windows-1252 as Latin-1, which loses the euro sign and curly quotes.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
