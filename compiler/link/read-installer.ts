import { crc32 } from "node:zlib";
import { decode, FormatError, repeated } from "../engine/codec";
import { DATA_ID, ENGINE_VERSION, type OffsetTable } from "../engine/header";
import { type FileLocation, fileLocation } from "../engine/records";
import { unpackBlock } from "./block";
import { filterCalls } from "./call-filter";
import { openLock } from "./encryption";
import type { Decompress, Inputs, ReadAt } from "./ports";
import { decodeSetupData, findOffsetTable } from "./setup-data";
import { SETUP_DATA_SUFFIX } from "./slices";
import { findDamagedFile, openSlice } from "./verify-files";

export type Installer = ReturnType<typeof decodeSetupData> & {
  locations: FileLocation[];
  /** The setup program, unpacked. */
  engine: Uint8Array;
  /** Encrypted files cannot be verified without the password. */
  verifiedFiles: number;
};

/** Larger than the loader and the engine, with any icon. */
const PROGRAM_SIZE = 8 * 2 ** 20;

/** Reads an installer, checks every CRC, and unpacks every stored file against its SHA-256. */
export async function readInstaller(inputs: Inputs, decompress: Decompress, password?: string): Promise<Installer> {
  const program = inputs("")?.(0, PROGRAM_SIZE) ?? new Uint8Array();
  const offsets = findOffsetTable(program);
  const read = inputs(offsets ? "" : SETUP_DATA_SUFFIX);
  if (!read) throw new FormatError("It is not an Inno Setup installer.");
  if (offsets && read(Math.max(offsets.totalSize - 1, 0), 1).length === 0) throw new FormatError("Its end is missing.");
  const headerOffset = offsets?.headerOffset ?? 0;
  if (Buffer.compare(read(headerOffset, DATA_ID.length), DATA_ID) !== 0) {
    throw new FormatError(`Its data is not in the format of Inno Setup ${ENGINE_VERSION}.`);
  }
  const headerBlock = await unpackBlock(read, headerOffset + DATA_ID.length, decompress);
  const data = decodeSetupData(headerBlock.data);
  const { header } = data;
  const locationBlock = await unpackBlock(read, headerBlock.end, decompress);
  const locations = decode(repeated(fileLocation, header.counts.locations), locationBlock.data);
  const engine = offsets ? await unpackEngine(read, offsets, decompress) : program;

  const isAsked = password !== undefined && header.options.includes("hasPassword");
  const lock = isAsked ? await openLock(password, header) : undefined;
  if (isAsked && !lock) throw new FormatError("The password is wrong.");
  const storage = { inputs, dataOffset: offsets?.dataOffset ?? 0, header, decompress, lock };
  const lastSlice = storage.dataOffset > 0 ? -1 : (locations.at(-1)?.lastSlice ?? -1);
  for (let slice = 0; slice <= lastSlice; slice++) openSlice(storage, slice);
  const readable = locations.filter(({ flags }) => lock || !flags.includes("encrypted"));
  const damaged = await findDamagedFile(storage, readable);
  if (damaged) {
    const name = data.tables.files.find(({ location }) => locations[location] === damaged)?.destination;
    throw new FormatError(`The stored copy of "${name}" is damaged.`);
  }
  return { ...data, locations, engine, verifiedFiles: readable.length };
}

async function unpackEngine(read: ReadAt, offsets: OffsetTable, decompress: Decompress): Promise<Uint8Array> {
  const { data: engine } = await unpackBlock(read, offsets.engineOffset, decompress);
  filterCalls(engine, 0, "decode");
  if (crc32(engine) !== offsets.engineCrc) throw new FormatError("Its setup program is damaged.");
  return engine;
}
