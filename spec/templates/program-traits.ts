/** Gives up to `length` bytes of a file; fewer at its end. */
export type ReadBytes = (position: number, length: number) => Promise<Uint8Array>;

/** `libraries` are the DLLs that it imports, in lower case. */
export type ProgramTraits = { isConsole: boolean; isService: boolean; libraries: string[] };

const CONSOLE_SUBSYSTEM = 3;
const PE32_PLUS = 0x20b;
const [SECTION_SIZE, DESCRIPTOR_SIZE] = [40, 20];
const [MAX_SECTIONS, MAX_LIBRARIES, MAX_FUNCTIONS, MAX_NAME] = [96, 100, 1000, 64];
const SERVICE_LIBRARY = /^(advapi32|sechost|api-ms-win-service-)/;

async function viewOf(read: ReadBytes, position: number, length: number): Promise<DataView> {
  const bytes = await read(position, length);
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

async function textAt(read: ReadBytes, position: number): Promise<string> {
  return String.fromCharCode(...(await read(position, MAX_NAME))).replace(/\0.*/s, "");
}

/** Reads by the addresses that a program has in memory. */
function mapped(read: ReadBytes, sections: DataView): ReadBytes {
  return async (address, length) => {
    for (let at = 0; at + SECTION_SIZE <= sections.byteLength; at += SECTION_SIZE) {
      const offset = address - sections.getUint32(at + 12, true);
      if (offset >= 0 && offset < sections.getUint32(at + 16, true)) {
        return read(sections.getUint32(at + 20, true) + offset, length);
      }
    }
    return new Uint8Array();
  };
}

/** Only a service hands its main thread to Windows' service manager. */
async function importsDispatcher(read: ReadBytes, table: number, width: number): Promise<boolean> {
  const entries = await viewOf(read, table, MAX_FUNCTIONS * width);
  for (let at = 0; at + width <= entries.byteLength && entries.getUint32(at, true) !== 0; at += width) {
    if ((await textAt(read, entries.getUint32(at, true) + 2)).startsWith("StartServiceCtrlDispatcher")) return true;
  }
  return false;
}

async function readTraits(read: ReadBytes): Promise<ProgramTraits | undefined> {
  const start = (await viewOf(read, 0, 64)).getUint32(60, true);
  if ((await textAt(read, start)) !== "PE") return undefined;
  const header = await viewOf(read, start, 24);
  const optionalSize = header.getUint16(20, true);
  const optional = await viewOf(read, start + 24, optionalSize);
  const sectionsSize = Math.min(header.getUint16(6, true), MAX_SECTIONS) * SECTION_SIZE;
  const inMemory = mapped(read, await viewOf(read, start + 24 + optionalSize, sectionsSize));
  const isWide = optional.getUint16(0, true) === PE32_PLUS;
  const imports = await viewOf(inMemory, optional.getUint32(isWide ? 120 : 104, true), MAX_LIBRARIES * DESCRIPTOR_SIZE);
  const libraries: string[] = [];
  let isService = false;
  for (let at = 0; at + DESCRIPTOR_SIZE <= imports.byteLength; at += DESCRIPTOR_SIZE) {
    const library = (await textAt(inMemory, imports.getUint32(at + 12, true))).toLowerCase();
    if (library === "") break;
    libraries.push(library);
    const table = imports.getUint32(at, true) || imports.getUint32(at + 16, true);
    isService ||= SERVICE_LIBRARY.test(library) && (await importsDispatcher(inMemory, table, isWide ? 8 : 4));
  }
  return { isConsole: optional.getUint16(68, true) === CONSOLE_SUBSYSTEM, isService, libraries };
}

/** What a program's headers and imports say of its kind. Nothing for a file that is cut short or no program. */
export async function readProgramTraits(read: ReadBytes): Promise<ProgramTraits | undefined> {
  try {
    return await readTraits(read);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
