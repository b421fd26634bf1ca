// Windows programs are read in small pieces, as one may be gigabytes long.
import { viewOf } from "../engine/codec";

export type ProgramImage = {
  machine: number;
  codeBytes: number;
  isSigned: boolean;
  versionResource(): Uint8Array | undefined;
};

type ReadAt = (offset: number, length: number) => Uint8Array;

const RT_VERSION = 16;
const SUBDIRECTORY = 0x8000_0000;
const [RESOURCES, CERTIFICATES] = [2, 4];
const SECTION_SIZE = 40;

/** A damaged file shows as an offset that points past the end of something. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Where the address of a data directory stands. Its size follows. */
function directoryAt(header: DataView, index: number): number {
  const is64Bit = header.getUint16(24, true) === 0x20b;
  return 24 + (is64Bit ? 112 : 96) + index * 8;
}

function findVersionResource(read: ReadAt, header: DataView, headerAt: number): Uint8Array {
  const root = header.getUint32(directoryAt(header, RESOURCES), true);
  const sectionCount = Math.min(header.getUint16(6, true), 256);
  const sections = viewOf(read(headerAt + 24 + header.getUint16(20, true), sectionCount * SECTION_SIZE));

  function readMapped(address: number, length: number): Uint8Array {
    for (let at = 0; at < sections.byteLength; at += SECTION_SIZE) {
      const inside = address - sections.getUint32(at + 12, true);
      const isHere = inside >= 0 && inside < sections.getUint32(at + 16, true);
      if (isHere) return read(sections.getUint32(at + 20, true) + inside, length);
    }
    throw new RangeError("The address lies in no section.");
  }

  /** The address that a directory gives for an id, or for its first entry. */
  function childOf(directory: number, id?: number): number {
    const counts = viewOf(readMapped(directory + 12, 4));
    const entries = viewOf(readMapped(directory + 16, 8 * (counts.getUint16(0, true) + counts.getUint16(2, true))));
    let at = 0;
    while (id !== undefined && entries.getUint32(at, true) !== id) at += 8;
    return root + (entries.getUint32(at + 4, true) % SUBDIRECTORY);
  }

  const leaf = viewOf(readMapped(childOf(childOf(childOf(root, RT_VERSION), 1)), 8));
  return readMapped(leaf.getUint32(0, true), Math.min(leaf.getUint32(4, true), 0xffff));
}

/** Undefined for a file that is no Windows program. */
export function openProgram(read: ReadAt): ProgramImage | undefined {
  const stub = viewOf(read(0, 64));
  if (stub.byteLength < 64 || stub.getUint16(0) !== 0x4d5a) return undefined;
  const headerAt = stub.getUint32(60, true);
  const header = viewOf(read(headerAt, 264));
  if (header.byteLength < 6 || header.getUint32(0) !== 0x5045_0000) return undefined;
  return {
    machine: header.getUint16(4, true),
    codeBytes: unlessDamaged(() => header.getUint32(28, true)) ?? 0,
    isSigned: Boolean(unlessDamaged(() => header.getUint32(directoryAt(header, CERTIFICATES) + 4, true))),
    versionResource: () => unlessDamaged(() => findVersionResource(read, header, headerAt)),
  };
}
