/** `strings` has keys such as ProductName. The numeric versions are "" when they are all zeros. */
export type VersionResource = { strings: Map<string, string>; productVersion: string; fileVersion: string };

type Block = { key: string; valueLength: number; body: Buffer };

const FIXED_INFO_SIGNATURE = 0xfeef04bd;
const FIXED_INFO_SIZE = 52;

/** Reads VS_VERSIONINFO. resedit's reader is of no use for uploads: a block of length 0 makes it loop for ever. */
export function parseVersionResource(data: Buffer): VersionResource | undefined {
  const [root] = readBlocks(data);
  if (root?.key !== "VS_VERSION_INFO") return undefined;
  const fixed = root.body.subarray(0, root.valueLength);
  const hasFixed = fixed.length >= FIXED_INFO_SIZE && fixed.readUInt32LE(0) === FIXED_INFO_SIGNATURE;
  const tables = readBlocks(root.body.subarray(align(root.valueLength)))
    .filter(({ key }) => key === "StringFileInfo")
    .flatMap(({ body }) => readBlocks(body));
  const table = tables.find(({ key }) => key.startsWith("0409")) ?? tables[0];
  // Compilers disagree on whether a string's length counts bytes or characters, so its terminator decides.
  const strings = table ? readBlocks(table.body) : [];
  return {
    strings: new Map(strings.map(({ key, body }) => [key, tidy(readText(body))])),
    fileVersion: hasFixed ? readNumericVersion(fixed, 8) : "",
    productVersion: hasFixed ? readNumericVersion(fixed, 16) : "",
  };
}

function align(offset: number): number {
  return Math.ceil(offset / 4) * 4;
}

function readBlocks(data: Buffer): Block[] {
  const blocks: Block[] = [];
  for (let start = 0; start + 6 <= data.length; ) {
    const block = data.subarray(start, start + data.readUInt16LE(start));
    if (block.length < 6) break;
    const key = readText(block.subarray(6));
    blocks.push({ key, valueLength: block.readUInt16LE(2), body: block.subarray(align(8 + key.length * 2)) });
    start += align(block.length);
  }
  return blocks;
}

function readText(data: Buffer): string {
  return data.toString("utf16le").split("\0", 1)[0] ?? "";
}

function tidy(text: string): string {
  return text.replace(/[\p{Cc}\p{Surrogate}\s]+/gu, " ").trim();
}

function readNumericVersion(fixed: Buffer, offset: number): string {
  const parts = [2, 0, 6, 4].map((word) => fixed.readUInt16LE(offset + word));
  return parts.some(Boolean) ? parts.join(".").replace(/\.0$/, "") : "";
}
