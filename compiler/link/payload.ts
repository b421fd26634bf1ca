import type { SetupModel } from "../model";
import { type ChunkPlace, type Cipher, cipherAt, type Lock } from "./encryption";
import { inOrder } from "./in-order";
import type { Chunk } from "./layout";
import { segmentLimit } from "./lzma-settings";
import { type Packed, pack } from "./pack";
import type { Compressor, PackedCache, Progress } from "./ports";
import { planBatches, type Segment } from "./segments";
import type { DataWriter } from "./slices";
import type { Reading } from "./stored-content";

export type PayloadJob = Reading & {
  model: SetupModel;
  compressor: Compressor;
  cache?: PackedCache;
  /** The time that the flag `touch` calls current, in milliseconds since 1970. */
  now: number;
  onProgress?(progress: Progress): void;
};

const sizeOf = (parts: readonly { size: number }[]): number => parts.reduce((sum, { size }) => sum + size, 0);

/** Writes the chunks of file data in order while they are compressed in parallel. Fills in their locations. */
export async function writePayload(job: PayloadJob, chunks: Chunk[], writer: DataWriter, lock?: Lock): Promise<void> {
  const progress = { doneBytes: 0, cachedBytes: 0, totalBytes: sizeOf(chunks) };
  job.onProgress?.({ ...progress });
  let open: { place: ChunkPlace; cipher?: Cipher; size: number } | undefined;

  async function write({ chunk, start, size, stored }: Packed): Promise<void> {
    if (!open) {
      const place = await writer.startChunk();
      open = { place, size: 0, cipher: lock && chunk.encrypt ? cipherAt(lock, place) : undefined };
    }
    for (const piece of stored) {
      await writer.write(open.cipher?.(piece) ?? piece);
      open.size += piece.length;
    }
    if (start + size < chunk.size) return;
    const { slice: firstSlice, offset: chunkOffset } = open.place;
    const place = { firstSlice, lastSlice: writer.slice, chunkOffset, chunkSize: open.size };
    for (const { location, twins } of chunk.members) {
      for (const each of [location, ...twins]) Object.assign(each, place, { offsetInChunk: location.offsetInChunk });
    }
    open = undefined;
  }

  async function packAndCount(batch: Segment[]): Promise<Packed[]> {
    const { packed, wasCached } = await pack(job, batch);
    progress.doneBytes += sizeOf(batch);
    if (wasCached) progress.cachedBytes += sizeOf(batch);
    job.onProgress?.({ ...progress });
    return packed;
  }

  const batches = planBatches(chunks, segmentLimit(job.model));
  for await (const batch of inOrder(batches, sizeOf, job.compressor.concurrency, packAndCount)) {
    for (const packed of batch) await write(packed);
  }
}
