// Unpacks the stored files of an installer against their hashes.
import { createHash } from "node:crypto";
import { FormatError, viewOf } from "../engine/codec";
import { CHUNK_ID, type Header, SLICE_ID } from "../engine/header";
import type { FileLocation } from "../engine/records";
import { FILTER_WINDOW, filterCalls } from "./call-filter";
import { cipherAt, type Lock } from "./encryption";
import type { Decompress, Inputs, ReadAt } from "./ports";
import { SLICE_HEADER_SIZE, sliceSuffix } from "./slices";

/** `dataOffset` is 0 where the data lies in slices. */
export type Storage = { inputs: Inputs; dataOffset: number; header: Header; decompress: Decompress; lock?: Lock };

const READ_SIZE = 2 ** 20;
const BATCH_SIZE = 8 * READ_SIZE;

/** The first of these files whose content is not what its hash says. */
export async function findDamagedFile(storage: Storage, locations: FileLocation[]): Promise<FileLocation | undefined> {
  const chunks = new Map<string, FileLocation[]>();
  const copies = new Set<string>();
  for (const location of locations) {
    const key = `${location.firstSlice} ${location.chunkOffset}`;
    // Identical files may share one copy, which is checked once.
    const copy = `${key} ${location.offsetInChunk} ${location.size} ${Buffer.from(location.sha256).toString("hex")}`;
    if (copies.has(copy)) continue;
    copies.add(copy);
    const members = chunks.get(key) ?? [];
    chunks.set(key, members);
    members.push(location);
  }
  for (const batch of batchesOf(storage.header, chunks.values())) {
    if (batch.length > 1 && (await areAllWhole(storage, batch))) continue;
    for (const members of batch) {
      const damaged = await findDamage(unpackChunk(storage, members), members);
      if (damaged) return damaged;
    }
  }
  return undefined;
}

/** Small LZMA2 chunks go together, as starting the decompressor costs more than they do. Others go alone. */
function* batchesOf({ compression }: Header, chunks: Iterable<FileLocation[]>): Generator<FileLocation[][]> {
  let [batch, bytes]: [FileLocation[][], number] = [[], 0];
  for (const members of chunks) {
    const [first] = members;
    if (compression !== "lzma2" || !first?.flags.includes("compressed") || first.chunkSize > READ_SIZE) {
      yield [members];
      continue;
    }
    batch.push(members);
    bytes += first.chunkSize;
    if (bytes < BATCH_SIZE) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  yield batch;
}

/** Joins the chunks into one stream, without their dictionary and end bytes. False calls for a look at each. */
async function areAllWhole(storage: Storage, batch: FileLocation[][]): Promise<boolean> {
  const firsts = batch.flatMap((members) => members.slice(0, 1));
  const streams = firsts.map((first) => Buffer.concat([...storedBytes(storage, first)]));
  if (!firsts.every((first) => hasChunkId(storage, first)) || streams.some((stream) => stream.at(-1) !== 0))
    return false;
  const dictionary = streams.reduce((largest, stream) => Math.max(largest, stream[0] ?? 0), 0);
  const joined = Buffer.concat([
    Buffer.of(dictionary),
    ...streams.map((stream) => stream.subarray(1, -1)),
    Buffer.of(0),
  ]);
  const members = batch.flat();
  const size = members.reduce((sum, member) => sum + member.size, 0);
  async function* content(): AsyncGenerator<Uint8Array> {
    yield* storage.decompress("lzma2", [joined], size);
  }
  try {
    return (await findDamage(content(), members)) === undefined;
  } catch (error) {
    if (error instanceof FormatError) return false;
    throw error;
  }
}

function hasChunkId(storage: Storage, { firstSlice, chunkOffset }: FileLocation): boolean {
  return Buffer.compare(openSlice(storage, firstSlice)(chunkOffset, CHUNK_ID.length), CHUNK_ID) === 0;
}

export function openSlice({ inputs, dataOffset, header }: Storage, slice: number): ReadAt {
  const suffix = dataOffset > 0 ? "" : sliceSuffix(slice, header.SlicesPerDisk);
  const read = inputs(suffix);
  if (!read) throw new FormatError(`Its file that ends in "${suffix}" is missing.`);
  if (dataOffset > 0) return (offset, length) => read(dataOffset + offset, length);
  const start = read(0, SLICE_HEADER_SIZE);
  const isWhole =
    start.length === SLICE_HEADER_SIZE &&
    Buffer.compare(start.subarray(0, SLICE_ID.length), SLICE_ID) === 0 &&
    read(Math.max(viewOf(start).getUint32(SLICE_ID.length, true) - 1, 0), 2).length === 1;
  if (!isWhole) throw new FormatError(`Its file that ends in "${suffix}" is damaged.`);
  return read;
}

function* storedBytes(
  storage: Storage,
  { firstSlice, lastSlice, chunkOffset, chunkSize, flags }: FileLocation,
): Generator<Uint8Array> {
  const { lock } = storage;
  const cipher =
    lock && flags.includes("encrypted") ? cipherAt(lock, { slice: firstSlice, offset: chunkOffset }) : undefined;
  let left = chunkSize;
  for (let slice = firstSlice; slice <= (storage.dataOffset > 0 ? firstSlice : lastSlice); slice++) {
    const read = openSlice(storage, slice);
    let offset = slice === firstSlice ? chunkOffset + CHUNK_ID.length : SLICE_HEADER_SIZE;
    while (left > 0) {
      const piece = read(offset, Math.min(READ_SIZE, left));
      if (piece.length === 0) break;
      offset += piece.length;
      left -= piece.length;
      yield cipher?.(piece) ?? piece;
    }
  }
}

async function* unpackChunk(storage: Storage, members: FileLocation[]): AsyncGenerator<Uint8Array> {
  const last = members.at(-1);
  if (!last || !hasChunkId(storage, last)) throw new FormatError("A chunk of file data is missing.");
  const { compression } = storage.header;
  const size = last.offsetInChunk + last.size;
  if (compression === "none" || !last.flags.includes("compressed")) yield* storedBytes(storage, last);
  else if (size > 0) yield* storage.decompress(compression, storedBytes(storage, last), size);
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
