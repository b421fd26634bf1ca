// Facts about Windows programs in the payload. Only their headers are read, as a program may be gigabytes long.
import { viewOf } from "../engine/codec";
import type { ReadAt } from "./ports";

export type ProgramFacts = { isX86Family: boolean; isSigned: boolean; version?: { high: number; low: number } };

const X86_MACHINES = [0x014c, 0x8664];
const VERSION_RESOURCE = 16;
const VERSION_SIGNATURE = 0xfeef04bd;
const [RESOURCES, CERTIFICATES] = [2, 4];
const SUBDIRECTORY = 0x80000000;

export function examineProgram(read: ReadAt, needsVersion: boolean): ProgramFacts {
  const facts: ProgramFacts = { isX86Family: false, isSigned: false };
  try {
    const dosHeader = viewOf(read(0, 64));
    if (dosHeader.byteLength < 64 || dosHeader.getUint16(0, true) !== 0x5a4d) return facts;
    const headerOffset = dosHeader.getUint32(60, true);
    const header = viewOf(read(headerOffset, 8192));
    if (header.getUint32(0, true) !== 0x4550) return facts;
    facts.isX86Family = X86_MACHINES.includes(header.getUint16(4, true));
    facts.isSigned = header.getUint32(directoryAt(header, CERTIFICATES) + 4, true) !== 0;
    if (needsVersion) facts.version = readVersion(read, header);
  } catch (error) {
    // A header that points past the end of its file: the file is stored like any other data.
    if (!(error instanceof RangeError)) throw error;
  }
  return facts;
}

/** Where the address of a data directory stands. Its size follows. */
function directoryAt(header: DataView, index: number): number {
  const is64Bit = header.getUint16(24, true) === 0x20b;
  return 24 + (is64Bit ? 112 : 96) + index * 8;
}

function readVersion(read: ReadAt, header: DataView): ProgramFacts["version"] {
  const resources = header.getUint32(directoryAt(header, RESOURCES), true);
  if (resources === 0) return undefined;

  function readMapped(address: number, length: number): DataView {
    for (let index = 0; index < header.getUint16(6, true); index++) {
      const section = 24 + header.getUint16(20, true) + index * 40;
      const inside = address - header.getUint32(section + 12, true);
      if (inside >= 0 && inside < header.getUint32(section + 16, true)) {
        return viewOf(read(header.getUint32(section + 20, true) + inside, length));
      }
    }
    throw new RangeError("The address lies in no section.");
  }

  function childOf(directory: number, id?: number): number {
    const counts = readMapped(directory + 12, 4);
    const entries = readMapped(directory + 16, 8 * (counts.getUint16(0, true) + counts.getUint16(2, true)));
    let at = 0;
    while (id !== undefined && entries.getUint32(at, true) !== id) at += 8;
    return resources + (entries.getUint32(at + 4, true) % SUBDIRECTORY);
  }

  const leaf = childOf(childOf(childOf(resources, VERSION_RESOURCE), 1));
  const info = readMapped(readMapped(leaf, 4).getUint32(0, true), 56);
  if (info.getUint32(40, true) !== VERSION_SIGNATURE) return undefined;
  return { high: info.getUint32(48, true), low: info.getUint32(52, true) };
}
