import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { decode, FormatError, repeated } from "../engine/codec";
import { CHUNK_ID, DATA_ID, ENGINE_VERSION, type Header } from "../engine/header";
import { type FileLocation, fileLocation } from "../engine/records";
import { unpackBlock } from "./block";
import { FILTER_WINDOW, filterCalls } from "./call-filter";
import type { Decompress, ReadAt } from "./ports";
import { decodeSetupData, findOffsetTable } from "./setup-data";

export type Installer = ReturnType<typeof decodeSetupData> & {
  locations: FileLocation[];
  /** The setup program, unpacked. */
  engine: Uint8Array;
  /** Encrypted files, and files on other disks, cannot be verified. */
  verifiedFiles: number;
};

const LOADER_SEARCH_SIZE = 8 * 2 ** 20;
const READ_SIZE = 2 ** 20;

/** Reads an installer, checks every CRC, and unpacks every stored file against its SHA-256. */
export async function readInstaller(read: ReadAt, decompress: Decompress): Promise<Installer> {
  const offsets = findOffsetTable(read(0, LOADER_SEARCH_SIZE));
  if (!offsets) throw new FormatError("It is not an Inno Setup installer.");
  if (read(Math.max(offsets.totalSize - 1, 0), 1).length === 0) throw new FormatError("Its end is missing.");
  if (Buffer.compare(read(offsets.headerOffset, DATA_ID.length), DATA_ID) !== 0) {
    throw new FormatError(`Its data is not in the format of Inno Setup ${ENGINE_VERSION}.`);
  }
  const headerBlock = await unpackBlock(read, offsets.headerOffset + DATA_ID.length, decompress);
  const data = decodeSetupData(headerBlock.data);
  const locationBlock = await unpackBlock(read, headerBlock.end, decompress);
  const locations = decode(repeated(fileLocation, data.header.counts.locations), locationBlock.data);

  const { data: engine } = await unpackBlock(read, offsets.engineOffset, decompress);
  filterCalls(engine, 0, "decode");
  if (crc32(engine) !== offsets.engineCrc) throw new FormatError("Its setup program is damaged.");

  const readable = offsets.dataOffset === 0 ? [] : locations.filter(({ flags }) => !flags.includes("encrypted"));
  const chunks = new Map<number, FileLocation[]>();
  for (const location of readable) {
    const members = chunks.get(location.chunkOffset) ?? [];
    chunks.set(location.chunkOffset, members);
    members.push(location);
  }
  for (const [offset, members] of chunks) {
    const damaged = await findDamage(
      unpackChunk(read, offsets.dataOffset + offset, members, data.header, decompress),
      members,
    );
    if (!damaged) continue;
    const name = data.tables.files.find(({ location }) => locations[location] === damaged)?.destination;
    throw new FormatError(`The stored copy of "${name}" is damaged.`);
  }
  return { ...data, locations, engine, verifiedFiles: readable.length };
}

async function* unpackChunk(
  read: ReadAt,
  offset: number,
  members: FileLocation[],
  { compression }: Header,
  decompress: Decompress,
): AsyncGenerator<Uint8Array> {
  const last = members.at(-1);
  if (!last || Buffer.compare(read(offset, CHUNK_ID.length), CHUNK_ID) !== 0) {
    throw new FormatError("A chunk of file data is missing.");
  }
  function* packed(size: number): Generator<Uint8Array> {
    for (let at = 0; at < size; at += READ_SIZE) {
      const piece = read(offset + CHUNK_ID.length + at, Math.min(READ_SIZE, size - at));
      if (piece.length === 0) return;
      yield piece;
    }
  }
  const size = last.offsetInChunk + last.size;
  if (compression === "none" || !last.flags.includes("compressed")) yield* packed(last.chunkSize);
  else if (size > 0) yield* decompress(compression, packed(last.chunkSize), size);
}

/** The first file of a chunk whose content is not what its hash says. The files follow one another without gaps. */
async function findDamage(
  content: AsyncGenerator<Uint8Array>,
  members: FileLocation[],
): Promise<FileLocation | undefined> {
  let pending: Uint8Array = new Uint8Array();
  async function take(size: number): Promise<Uint8Array | undefined> {
    while (pending.length < size) {
      const next = await content.next();
      if (next.done) return undefined;
      pending = Buffer.concat([pending, next.value]);
    }
    const taken = pending.subarray(0, size);
    pending = pending.subarray(size);
    return taken;
  }

  try {
    for (const location of members) {
      const hash = createHash("sha256");
      for (let at = 0; at < location.size; at += FILTER_WINDOW) {
        const window = await take(Math.min(FILTER_WINDOW, location.size - at));
        if (!window) return location;
        if (location.flags.includes("callsFiltered")) filterCalls(window, at, "decode");
        hash.update(window);
      }
      if (!hash.digest().equals(location.sha256)) return location;
    }
    return undefined;
  } finally {
    await content.return(undefined);
  }
}
