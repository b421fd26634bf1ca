import { createHash } from "node:crypto";
import { CHUNK_ID } from "../engine/header";
import type { FileLocation } from "../engine/records";
import { type CompilerHost, HostError } from "../host/host";
import type { SetupModel, StoredFile } from "../model";
import { FILTER_WINDOW, filterWindows } from "./call-filter";
import { fileTime } from "./file-time";
import { dictionaryByte, fitTo, payloadSettings, segmentSize } from "./lzma-settings";
import type { OrderedWriter } from "./ordered-writer";
import { type Compressor, LinkError, type Progress, type ReadAt } from "./ports";
import { examineProgram } from "./program-file";

export type PayloadJob = {
  model: SetupModel;
  host: CompilerHost;
  compressor: Compressor;
  /** The time that the flag `touch` calls current, in milliseconds since 1970. */
  now: number;
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
};

type Chunk = { compress: boolean; size: number; members: { file: StoredFile; location: FileLocation }[] };

const READ_SIZE = 16 * FILTER_WINDOW;
const LZMA2_END = 0;

/** Writes the chunks of file data, and returns where each stored file lies. */
export async function writePayload(job: PayloadJob, writer: OrderedWriter): Promise<FileLocation[]> {
  const chunks = planChunks(job);
  const dataOffset = writer.position;
  const totalBytes = chunks.reduce((sum, chunk) => sum + chunk.size, 0);
  let doneBytes = 0;
  job.onProgress?.({ doneBytes, totalBytes });

  for (const chunk of chunks) {
    const settings = fitTo(chunk.size, payloadSettings(job.model.settings));
    let [chunkStart, position] = [0, 0];
    for (const segment of segmentsOf(job, chunk, segmentSize(settings))) {
      const { length } = segment;
      const [isFirst, isLast] = [position === 0, position + length === chunk.size];
      position += length;
      const opening = isFirst ? [...CHUNK_ID, ...(chunk.compress ? [dictionaryByte(settings)] : [])] : [];
      const closing = isLast && chunk.compress ? [LZMA2_END] : [];
      const body = chunk.compress && length > 0 ? job.compressor.lzma2(segment, settings) : Promise.resolve(segment);
      const framed = body.then((data) => Buffer.concat([Uint8Array.from(opening), data, Uint8Array.from(closing)]));
      await writer.add(framed, (start, end) => {
        if (isFirst) chunkStart = start;
        for (const { location } of isLast ? chunk.members : []) {
          location.chunkOffset = chunkStart - dataOffset;
          location.chunkSize = end - chunkStart - CHUNK_ID.length;
        }
        doneBytes += length;
        job.onProgress?.({ doneBytes, totalBytes });
      });
    }
  }
  await writer.flush();
  return chunks.flatMap(({ members }) => members.map(({ location }) => location));
}

function planChunks({ model: { storedFiles, settings }, now }: PayloadJob): Chunk[] {
  const chunks: Chunk[] = [];
  for (const file of storedFiles) {
    let chunk = chunks.at(-1);
    if (!chunk || !settings.SolidCompression || file.solidBreak || file.compress !== chunk.compress) {
      chunk = { compress: file.compress, size: 0, members: [] };
      chunks.push(chunk);
    }
    const flags: FileLocation["flags"] = [];
    if (settings.TimeStampsInUTC) flags.push("timeInUtc");
    if (file.touch) flags.push("touched");
    if (file.compress) flags.push("compressed");
    if (file.solidBreak) flags.push("solidBreak");
    const unknownYet = { chunkOffset: 0, chunkSize: 0, sha256: new Uint8Array(), versionHigh: 0, versionLow: 0 };
    const place = { firstSlice: 0, lastSlice: 0, offsetInChunk: chunk.size, size: file.size };
    chunk.members.push({
      file,
      location: { ...place, ...unknownYet, fileTime: fileTime(file, settings, now), flags, sign: "unset" },
    });
    chunk.size += file.size;
  }
  return chunks;
}

/** A chunk's content in segments of a fixed size, whatever the number of cores. An empty chunk has one. */
function* segmentsOf(job: PayloadJob, chunk: Chunk, size: number): Generator<Uint8Array> {
  let unread = chunk.size;
  let segment = new Uint8Array(Math.min(size, unread));
  let filled = 0;
  for (const { file, location } of chunk.members) {
    for (let piece of contentOf(job, file, location)) {
      while (piece.length > 0) {
        if (filled === segment.length) {
          yield segment;
          [segment, filled] = [new Uint8Array(Math.min(size, unread)), 0];
        }
        const taken = piece.subarray(0, segment.length - filled);
        segment.set(taken, filled);
        filled += taken.length;
        unread -= taken.length;
        piece = piece.subarray(taken.length);
      }
    }
  }
  yield segment;
}

/** A file's bytes as they are stored. What reading them shows goes into the location. */
function* contentOf({ host, signal }: PayloadJob, file: StoredFile, location: FileLocation): Generator<Uint8Array> {
  const read: ReadAt = (offset, length) => {
    try {
      return host.read(file.path, offset, length);
    } catch (error) {
      throw error instanceof HostError ? new LinkError("unreadable-file", error.message, file.span) : error;
    }
  };
  const { isX86Family, version } = examineProgram(read, file.needsVersion);
  const isFiltered = isX86Family && file.compress;
  if (isFiltered) location.flags.push("callsFiltered");
  if (file.needsVersion) location.flags.push(version ? "hasVersion" : "lacksVersion");
  [location.versionHigh, location.versionLow] = [version?.high ?? 0, version?.low ?? 0];

  const hash = createHash("sha256");
  for (let offset = 0; offset < file.size; offset += READ_SIZE) {
    signal?.throwIfAborted();
    const expected = Math.min(READ_SIZE, file.size - offset);
    // Asking for a byte past the end shows whether the file has grown.
    const data = read(offset, offset + expected === file.size ? expected + 1 : expected);
    if (data.length !== expected) {
      throw new LinkError("file-changed", `"${file.path}" changed while the installer was being built.`, file.span);
    }
    hash.update(data);
    const stored = isFiltered ? new Uint8Array(data) : data;
    if (isFiltered) filterWindows(stored, offset, "encode");
    yield stored;
  }
  location.sha256 = hash.digest();
}
