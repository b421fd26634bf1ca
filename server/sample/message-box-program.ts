const IMAGE_BASE = 0x40_0000;
const SECTION_ADDRESS = 0x1000;
const FILE_ALIGNMENT = 0x200;
/** Room for the section header that resedit adds. */
const HEADERS_SIZE = 0x400;
const PE_HEADER = 0x40;
const OPTIONAL_HEADER = PE_HEADER + 24;
const OPTIONAL_HEADER_SIZE = 224;

/** Where things lie in the one section. The code is at its start. */
const IMPORT_DIRECTORY = 0x40;
const ADDRESS_TABLES = 0x80;
const LOOKUP_TABLES = 0x90;
const STRINGS = 0xa0;

const IMPORTS = [
  { library: "user32.dll", name: "MessageBoxW" },
  { library: "kernel32.dll", name: "ExitProcess" },
];
const MB_ICONINFORMATION = 0x40;

/** A 32-bit Windows program, without resources, that shows one message box and exits with 0. */
export function makeMessageBoxProgram(title: string, text: string): Buffer {
  const section = makeSection(title, text);
  return Buffer.concat([makeHeaders(section.length), section]);
}

function makeSection(title: string, text: string): Buffer {
  const section = Buffer.alloc(roundUp(0x100 + 2 * (title.length + text.length + 2), FILE_ALIGNMENT));
  let free = STRINGS;
  const place = (content: string, encoding: BufferEncoding): number => {
    const address = SECTION_ADDRESS + free;
    free += roundUp(section.write(`${content}\0`, free, encoding), 2);
    return address;
  };
  for (const [index, { library, name }] of IMPORTS.entries()) {
    const descriptor = IMPORT_DIRECTORY + index * 20;
    const hintAndName = place(`\0\0${name}`, "latin1");
    section.writeUInt32LE(SECTION_ADDRESS + LOOKUP_TABLES + index * 8, descriptor);
    section.writeUInt32LE(place(library, "latin1"), descriptor + 12);
    section.writeUInt32LE(SECTION_ADDRESS + ADDRESS_TABLES + index * 8, descriptor + 16);
    section.writeUInt32LE(hintAndName, LOOKUP_TABLES + index * 8);
    section.writeUInt32LE(hintAndName, ADDRESS_TABLES + index * 8);
  }
  section.set([
    ...push(MB_ICONINFORMATION),
    ...push(IMAGE_BASE + place(title, "utf16le")),
    ...push(IMAGE_BASE + place(text, "utf16le")),
    ...push(0),
    ...callImport(0),
    ...push(0),
    ...callImport(1),
  ]);
  return section;
}

function push(value: number): number[] {
  return [0x68, ...littleEndian(value)];
}

function callImport(index: number): number[] {
  return [0xff, 0x15, ...littleEndian(IMAGE_BASE + SECTION_ADDRESS + ADDRESS_TABLES + index * 8)];
}

function littleEndian(value: number): number[] {
  return [0, 8, 16, 24].map((shift) => (value >>> shift) & 0xff);
}

function roundUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}

function makeHeaders(sectionSize: number): Buffer {
  const sectionHeader = OPTIONAL_HEADER + OPTIONAL_HEADER_SIZE;
  const fields: Record<string, [offset: number, width: number, value: number]> = {
    peHeaderOffset: [60, 4, PE_HEADER],
    machineI386: [PE_HEADER + 4, 2, 0x14c],
    sectionCount: [PE_HEADER + 6, 2, 1],
    optionalHeaderSize: [PE_HEADER + 20, 2, OPTIONAL_HEADER_SIZE],
    executableAtFixedAddress: [PE_HEADER + 22, 2, 0x103],
    magicPe32: [OPTIONAL_HEADER, 2, 0x10b],
    codeSize: [OPTIONAL_HEADER + 4, 4, sectionSize],
    entryPoint: [OPTIONAL_HEADER + 16, 4, SECTION_ADDRESS],
    codeBase: [OPTIONAL_HEADER + 20, 4, SECTION_ADDRESS],
    imageBase: [OPTIONAL_HEADER + 28, 4, IMAGE_BASE],
    sectionAlignment: [OPTIONAL_HEADER + 32, 4, 0x1000],
    fileAlignment: [OPTIONAL_HEADER + 36, 4, FILE_ALIGNMENT],
    systemVersion: [OPTIONAL_HEADER + 40, 2, 6],
    subsystemVersion: [OPTIONAL_HEADER + 48, 2, 6],
    imageSize: [OPTIONAL_HEADER + 56, 4, SECTION_ADDRESS + roundUp(sectionSize, 0x1000)],
    headersSize: [OPTIONAL_HEADER + 60, 4, HEADERS_SIZE],
    subsystemWindows: [OPTIONAL_HEADER + 68, 2, 2],
    noExecuteCompatible: [OPTIONAL_HEADER + 70, 2, 0x100],
    stackReserve: [OPTIONAL_HEADER + 72, 4, 0x10_0000],
    stackCommit: [OPTIONAL_HEADER + 76, 4, 0x1000],
    heapReserve: [OPTIONAL_HEADER + 80, 4, 0x10_0000],
    heapCommit: [OPTIONAL_HEADER + 84, 4, 0x1000],
    directoryCount: [OPTIONAL_HEADER + 92, 4, 16],
    importDirectory: [OPTIONAL_HEADER + 104, 4, SECTION_ADDRESS + IMPORT_DIRECTORY],
    importDirectorySize: [OPTIONAL_HEADER + 108, 4, (IMPORTS.length + 1) * 20],
    // The loader makes this range writable while it fills in the imports.
    addressTables: [OPTIONAL_HEADER + 192, 4, SECTION_ADDRESS + ADDRESS_TABLES],
    addressTablesSize: [OPTIONAL_HEADER + 196, 4, IMPORTS.length * 8],
    sectionVirtualSize: [sectionHeader + 8, 4, sectionSize],
    sectionAddress: [sectionHeader + 12, 4, SECTION_ADDRESS],
    sectionFileSize: [sectionHeader + 16, 4, sectionSize],
    sectionPosition: [sectionHeader + 20, 4, HEADERS_SIZE],
    sectionIsReadableCode: [sectionHeader + 36, 4, 0x6000_0020],
  };
  const headers = Buffer.alloc(HEADERS_SIZE);
  headers.write("MZ", 0);
  headers.write("PE", PE_HEADER);
  headers.write(".text", sectionHeader);
  for (const [offset, width, value] of Object.values(fields)) headers.writeUIntLE(value, offset, width);
  return headers;
}
