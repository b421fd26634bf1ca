import type { FileLocation } from "../engine/records";
import type { SetupModel } from "../model";
import { type Chunk, type Reading, type Segment, segmentsOf } from "./chunks";
import { type ChunkPlace, type Cipher, cipherAt, type Lock } from "./encryption";
import { dictionaryByte, fitTo, payloadSettings, segmentSize } from "./lzma-settings";
import { type Compressor, inBackground, type Progress } from "./ports";
import type { DataWriter } from "./slices";

export type PayloadJob = Reading & {
  model: SetupModel;
  compressor: Compressor;
  /** The time that the flag `touch` calls current, in milliseconds since 1970. */
  now: number;
  onProgress?(progress: Progress): void;
};

/** Starting the compressor costs more than a small chunk does, so such chunks go to it together. */
const BATCH = { largestChunk: 2 ** 19, bytes: 2 ** 21, chunks: 1000 };
const LZMA2_END = 0;
/** Properties and an end marker. */
const EMPTY_LZMA = Buffer.from("5d001000000083fffbffffc0000000", "hex");

/** A segment as it is stored, and how many bytes of its chunk that is. */
type Packed = Omit<Segment, "data"> & { stored: Uint8Array; size: number };

/** Writes the chunks of file data in order while they are compressed in parallel. Fills in their locations. */
export async function writePayload(
  job: PayloadJob,
  chunks: Chunk[],
  writer: DataWriter,
  lock?: Lock,
): Promise<FileLocation[]> {
  const progress = { doneBytes: 0, totalBytes: chunks.reduce((sum, chunk) => sum + chunk.size, 0) };
  job.onProgress?.({ ...progress });
  let open: { place: ChunkPlace; cipher?: Cipher; size: number } | undefined;

  async function write(batch: Packed[]): Promise<void> {
    for (const { chunk, stored, size, isLast } of batch) {
      if (!open) {
        const place = await writer.startChunk();
        open = { place, size: 0, cipher: lock && chunk.encrypt ? cipherAt(lock, place) : undefined };
      }
      await writer.write(open.cipher?.(stored) ?? stored);
      open.size += stored.length;
      progress.doneBytes += size;
      if (!isLast) continue;
      const { slice: firstSlice, offset: chunkOffset } = open.place;
      const place = { firstSlice, lastSlice: writer.slice, chunkOffset, chunkSize: open.size };
      for (const { location } of chunk.members) Object.assign(location, place);
      open = undefined;
    }
    job.onProgress?.({ ...progress });
  }

  const running: Promise<Packed[]>[] = [];
  for (const batch of batchesOf(job, chunks)) {
    running.push(inBackground(pack(job, batch)));
    for (const oldest of running.splice(0, running.length - job.compressor.concurrency)) await write(await oldest);
  }
  for (const oldest of running) await write(await oldest);
  return chunks.flatMap(({ members }) => members.map(({ location }) => location));
}

/** A batch is one segment of a large chunk, or a run of small chunks. */
function* batchesOf(job: PayloadJob, chunks: Chunk[]): Generator<Segment[]> {
  const size = segmentSize(payloadSettings(job.model.settings));
  let [batch, bytes]: [Segment[], number] = [[], 0];
  for (const chunk of chunks) {
    const isSmall = chunk.size <= BATCH.largestChunk;
    if (batch.length > 0 && (!isSmall || bytes >= BATCH.bytes || batch.length === BATCH.chunks)) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    for (const segment of segmentsOf(job, chunk, size)) {
      if (isSmall) batch.push(segment);
      else yield [segment];
    }
    if (isSmall) bytes += chunk.size;
  }
  if (batch.length > 0) yield batch;
}

async function pack({ model, compressor }: PayloadJob, batch: Segment[]): Promise<Packed[]> {
  const method = model.header.compression === "lzma" ? "lzma" : "lzma2";
  const wanted = batch.filter(({ chunk, data }) => chunk.compress && data.length > 0);
  const settings = fitTo(Math.max(0, ...wanted.map(({ chunk }) => chunk.size)), payloadSettings(model.settings));
  const streams = await compressor.compress(
    method,
    wanted.map(({ data }) => data),
    settings,
  );
  const streamOf = new Map(wanted.map((segment, index) => [segment, streams[index]]));

  function storedForm(segment: Segment): Uint8Array {
    const { chunk, data, isFirst, isLast } = segment;
    if (!chunk.compress) return data;
    if (method === "lzma") return streamOf.get(segment) ?? EMPTY_LZMA;
    return Buffer.concat([
      Uint8Array.from(isFirst ? [dictionaryByte(fitTo(chunk.size, settings))] : []),
      streamOf.get(segment) ?? data,
      Uint8Array.from(isLast ? [LZMA2_END] : []),
    ]);
  }
  return batch.map((segment) => {
    const { data, ...rest } = segment;
    return { ...rest, stored: storedForm(segment), size: data.length };
  });
}
