/** Gives up to `length` bytes of a file; fewer at its end. */
export type ReadAt = (position: number, length: number) => Promise<Buffer>;

export type PeImage = {
  machine: number;
  subsystem: number;
  isLibrary: boolean;
  /** The relative virtual address of the resource tree, or 0. */
  resourceAddress: number;
  readVirtual: ReadAt;
};

const SECTION_SIZE = 40;
const DIRECTORY_OFFSETS: Record<number, number> = { 267: 96, 523: 112 }; // By magic number: PE32 and PE32+.
const RESOURCE_DIRECTORY = 2;
const DLL_FLAG = 0x2000;

/** Reads only the headers. Those that are cut short throw a RangeError, as Buffer does. */
export async function readPeImage(read: ReadAt): Promise<PeImage | undefined> {
  const dosHeader = await read(0, 64);
  if (dosHeader.toString("latin1", 0, 2) !== "MZ") return undefined;
  const start = dosHeader.readUInt32LE(60);
  const fileHeader = await read(start, 24);
  if (fileHeader.toString("latin1", 0, 4) !== "PE\0\0") return undefined;
  const optionalSize = fileHeader.readUInt16LE(20);
  const optional = await read(start + 24, optionalSize);
  const directories = DIRECTORY_OFFSETS[optional.readUInt16LE(0)];
  if (!directories) return undefined;
  const table = await read(start + 24 + optionalSize, Math.min(fileHeader.readUInt16LE(6), 256) * SECTION_SIZE);
  const sections = Array.from({ length: Math.floor(table.length / SECTION_SIZE) }, (_, index) => ({
    address: table.readUInt32LE(index * SECTION_SIZE + 12),
    size: table.readUInt32LE(index * SECTION_SIZE + 16),
    position: table.readUInt32LE(index * SECTION_SIZE + 20),
  }));
  const hasResources = optional.readUInt32LE(directories - 4) > RESOURCE_DIRECTORY;
  return {
    machine: fileHeader.readUInt16LE(4),
    subsystem: optional.readUInt16LE(68),
    isLibrary: (fileHeader.readUInt16LE(22) & DLL_FLAG) !== 0,
    resourceAddress: hasResources ? optional.readUInt32LE(directories + RESOURCE_DIRECTORY * 8) : 0,
    async readVirtual(address: number, length: number): Promise<Buffer> {
      const section = sections.find((each) => address >= each.address && address < each.address + each.size);
      if (!section) return Buffer.alloc(0);
      const offset = address - section.address;
      return read(section.position + offset, Math.min(length, section.size - offset));
    },
  };
}
