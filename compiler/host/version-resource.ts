import type { CompilerHost } from "./host";

/** A node of a version resource: the root holds the numbers, and its descendants the texts. */
export type VersionNode = { key: string; value: Uint8Array; children: VersionNode[] };

const RT_VERSION = 16;
const SUBDIRECTORY = 0x8000_0000;
const MAX_DEPTH = 3;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const aligned = (offset: number): number => (offset + 3) & ~3;

/** Reads only the few pieces of a program that lead to its version. Undefined if it has none or is damaged. */
export function readVersionResource(host: CompilerHost, path: string): VersionNode | undefined {
  if (host.stat(path)?.isFolder !== false) return undefined;
  try {
    const bytes = findResource((offset, length) => viewOf(host.read(path, offset, length)));
    return bytes && parseNode(bytes, 0);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function findResource(read: (offset: number, length: number) => DataView): Uint8Array | undefined {
  const stub = read(0, 64);
  if (stub.getUint16(0) !== 0x4d5a) return undefined;
  const headerAt = stub.getUint32(60, true);
  const header = read(headerAt, 264);
  if (header.getUint32(0) !== 0x5045_0000) return undefined;
  const is64Bit = header.getUint16(24, true) === 0x20b;
  const rootAddress = header.getUint32(24 + (is64Bit ? 128 : 112), true);
  const sections = read(headerAt + 24 + header.getUint16(20, true), Math.min(header.getUint16(6, true), 256) * 40);

  function readAt(address: number, length: number): DataView {
    for (let at = 0; at < sections.byteLength; at += 40) {
      const inside = address - sections.getUint32(at + 12, true);
      if (inside >= 0 && inside < sections.getUint32(at + 16, true))
        return read(sections.getUint32(at + 20, true) + inside, length);
    }
    throw new RangeError("The address lies in no section.");
  }

  /** The offset that a directory gives for an id, or for its first entry. */
  function lookUp(directory: number, id?: number): number {
    const table = readAt(rootAddress + (directory & ~SUBDIRECTORY), 4096);
    const count = table.getUint16(12, true) + table.getUint16(14, true);
    for (let at = 16; at < 16 + count * 8; at += 8)
      if (id === undefined || table.getUint32(at, true) === id) return table.getUint32(at + 4, true);
    throw new RangeError("The directory has no such entry.");
  }

  const entry = readAt(rootAddress + lookUp(lookUp(lookUp(0, RT_VERSION), 1)), 8);
  const data = readAt(entry.getUint32(0, true), Math.min(entry.getUint32(4, true), 0xffff));
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
}

function parseNode(bytes: Uint8Array, depth: number): VersionNode {
  const view = viewOf(bytes);
  const end = Math.min(view.getUint16(0, true), bytes.length);
  const key = textOf(bytes.subarray(6, end));
  const valueAt = aligned(6 + key.length * 2 + 2);
  // Tools disagree on the unit of a text's length, so a text is taken to fill its node.
  if (depth === MAX_DEPTH) return { key, value: bytes.subarray(valueAt, end), children: [] };
  const valueEnd = valueAt + view.getUint16(2, true);
  const children: VersionNode[] = [];
  for (let at = aligned(valueEnd); at + 6 <= end && view.getUint16(at, true) >= 6; ) {
    const length = view.getUint16(at, true);
    children.push(parseNode(bytes.subarray(at, Math.min(at + length, end)), depth + 1));
    at = aligned(at + length);
  }
  return { key, value: bytes.subarray(valueAt, valueEnd), children };
}

const UTF_16 = new TextDecoder("utf-16le");

export function textOf(bytes: Uint8Array): string {
  return UTF_16.decode(bytes).split("\0", 1)[0] ?? "";
}

export function childOf(node: VersionNode | undefined, key: string): VersionNode | undefined {
  const wanted = key.toLowerCase();
  return node?.children.find((child) => child.key.toLowerCase() === wanted);
}

/** The 16-bit numbers in a node's value. */
export function wordsIn(node: VersionNode | undefined): number[] {
  const view = viewOf(node?.value ?? new Uint8Array());
  return Array.from({ length: view.byteLength >> 1 }, (_, index) => view.getUint16(index * 2, true));
}
