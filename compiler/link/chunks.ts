// Stored files, grouped into chunks and read in segments.
import { createHash } from "node:crypto";
import type { FileLocation } from "../engine/records";
import { type CompilerHost, HostError } from "../host/host";
import type { SetupModel, StoredFile } from "../model";
import { FILTER_WINDOW, filterWindows } from "./call-filter";
import { fileTime } from "./file-time";
import { LinkError, type ReadAt } from "./ports";
import { examineProgram } from "./program-file";

export type Reading = { host: CompilerHost; signal?: AbortSignal };

export type Chunk = {
  compress: boolean;
  encrypt: boolean;
  size: number;
  members: { file: StoredFile; location: FileLocation }[];
};

export type Segment = { chunk: Chunk; data: Uint8Array; isFirst: boolean; isLast: boolean };

const READ_SIZE = 16 * FILTER_WINDOW;

export function planChunks({ storedFiles, settings }: SetupModel, now: number): Chunk[] {
  const chunks: Chunk[] = [];
  for (const file of storedFiles) {
    const { compress, encrypt, size } = file;
    let chunk = settings.SolidCompression && !file.solidBreak ? chunks.at(-1) : undefined;
    if (chunk?.compress !== compress || chunk.encrypt !== encrypt) {
      chunk = { compress, encrypt, size: 0, members: [] };
      chunks.push(chunk);
    }
    const flags: FileLocation["flags"] = [];
    if (settings.TimeStampsInUTC) flags.push("timeInUtc");
    if (file.touch) flags.push("touched");
    if (encrypt) flags.push("encrypted");
    if (compress) flags.push("compressed");
    if (file.solidBreak) flags.push("solidBreak");
    const unknownYet = { firstSlice: 0, lastSlice: 0, chunkOffset: 0, chunkSize: 0, versionHigh: 0, versionLow: 0 };
    const location: FileLocation = {
      ...unknownYet,
      sha256: new Uint8Array(),
      offsetInChunk: chunk.size,
      size,
      fileTime: fileTime(file, settings, now),
      flags,
      sign: file.mustBeSigned ? "signcheck" : "unset",
    };
    chunk.members.push({ file, location });
    chunk.size += size;
  }
  return chunks;
}

/** A chunk's content in segments of a fixed size, whatever the number of cores. An empty chunk has one. */
export function* segmentsOf(reading: Reading, chunk: Chunk, size: number): Generator<Segment> {
  let unread = chunk.size;
  let data = new Uint8Array(Math.min(size, unread));
  let [filled, isFirst] = [0, true];
  for (const { file, location } of chunk.members) {
    for (let piece of storedContent(reading, file, location)) {
      while (piece.length > 0) {
        if (filled === data.length) {
          yield { chunk, data, isFirst, isLast: false };
          [data, filled, isFirst] = [new Uint8Array(Math.min(size, unread)), 0, false];
        }
        const taken = piece.subarray(0, data.length - filled);
        data.set(taken, filled);
        filled += taken.length;
        unread -= taken.length;
        piece = piece.subarray(taken.length);
      }
    }
  }
  yield { chunk, data, isFirst, isLast: true };
}

function readerOf({ host }: Reading, file: StoredFile): ReadAt {
  return (offset, length) => {
    try {
      return host.read(file.path, offset, length);
    } catch (error) {
      throw error instanceof HostError ? new LinkError("unreadable-file", error.message, file.span) : error;
    }
  };
}

/** A file's bytes, in pieces that start at the borders of filter windows. */
export function* contentOf(reading: Reading, file: StoredFile): Generator<Uint8Array> {
  const read = readerOf(reading, file);
  for (let offset = 0; offset < file.size; offset += READ_SIZE) {
    reading.signal?.throwIfAborted();
    const expected = Math.min(READ_SIZE, file.size - offset);
    // Asking for a byte past the end shows whether the file has grown.
    const data = read(offset, offset + expected === file.size ? expected + 1 : expected);
    if (data.length !== expected) {
      throw new LinkError("file-changed", `"${file.path}" changed while the installer was being built.`, file.span);
    }
    yield data;
  }
}

/** A file's bytes as they are stored. What reading them shows goes into the location. */
function* storedContent(reading: Reading, file: StoredFile, location: FileLocation): Generator<Uint8Array> {
  const { isX86Family, isSigned, version } = examineProgram(readerOf(reading, file), file.needsVersion);
  if (file.mustBeSigned && !isSigned) {
    const message = `"${file.path}" has no signature. Sign it, or remove the flag signcheck.`;
    throw new LinkError("unsigned-source", message, file.span);
  }
  const isFiltered = isX86Family && file.compress;
  if (isFiltered) location.flags.push("callsFiltered");
  if (file.needsVersion) location.flags.push(version ? "hasVersion" : "lacksVersion");
  [location.versionHigh, location.versionLow] = [version?.high ?? 0, version?.low ?? 0];

  const hash = createHash("sha256");
  let offset = 0;
  for (const data of contentOf(reading, file)) {
    hash.update(data);
    const stored = isFiltered ? new Uint8Array(data) : data;
    if (isFiltered) filterWindows(stored, offset, "encode");
    offset += data.length;
    yield stored;
  }
  location.sha256 = hash.digest();
}
