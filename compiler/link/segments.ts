// The units of compression: a chunk of several files, or a part of one large file.
import { createHash } from "node:crypto";
import { chooseCuts, splitItems } from "./borders";
import { type Chunk, rankBetween } from "./layout";
import { type Reading, readStored, sha256Of } from "./stored-content";

export type Segment = { chunk: Chunk; start: number; size: number };

/** Starting the compressor costs more than a small chunk does, so such chunks go to it together. */
const BATCH = { largestChunk: 2 ** 19, bytes: 2 ** 22, leastPerChunk: 2 ** 12 };

function segmentsOf(chunk: Chunk, limit: number): Segment[] {
  const borders = chunk.members.length === 1 ? (chunk.members[0]?.borders ?? []) : [];
  const inside = borders.filter(({ at }) => at < chunk.size);
  const ends = [...chooseCuts(inside, 0, chunk.size, limit), chunk.size];
  return ends.flatMap((end, index) => {
    const from = ends[index - 1] ?? 0;
    // Data as even as a run of zeros has no borders.
    return Array.from({ length: Math.ceil((end - from) / limit) || 1 }, (_, part) => {
      const start = from + part * limit;
      return { chunk, start, size: Math.min(limit, end - start) };
    });
  });
}

/** What goes to the compressor in one call: one segment, or a run of small chunks. */
export function planBatches(chunks: Chunk[], limit: number): Segment[][] {
  const batches: Segment[][] = [];
  let small: Segment[] = [];
  function endRun(): void {
    const sizeOf = ({ size }: Segment): number => Math.max(size, BATCH.leastPerChunk);
    const rank = ({ chunk: before }: Segment, { chunk: after }: Segment): number =>
      before.members[0] && after.members[0] ? rankBetween(before.members[0], after.members[0]) : 0;
    batches.push(...splitItems(small, BATCH.bytes, sizeOf, rank));
    small = [];
  }
  for (const chunk of chunks) {
    if (chunk.size <= BATCH.largestChunk) small.push({ chunk, start: 0, size: chunk.size });
    else {
      endRun();
      for (const segment of segmentsOf(chunk, limit)) batches.push([segment]);
    }
  }
  endRun();
  return batches;
}

export function readSegment(
  reading: Reading,
  { chunk, start, size }: Segment,
  room = new Uint8Array(size),
): Uint8Array {
  const data = room.subarray(0, size);
  for (const member of chunk.members) {
    const { offsetInChunk } = member.location;
    const [from, to] = [Math.max(start, offsetInChunk), Math.min(start + size, offsetInChunk + member.file.size)];
    if (from < to) readStored(reading, member, from - offsetInChunk, data.subarray(from - start, to - start));
  }
  return data;
}

/** Names a segment by the files that it is made of, without reading them. */
export function nameByFiles({ chunk, start, size }: Segment): string {
  const hash = createHash("sha256").update(`${start} ${size}`);
  for (const { sha256 } of chunk.members) hash.update(sha256);
  return `files ${hash.digest("hex")}`;
}

/** Names it by its bytes, which stay the same when another part of its file changes. */
export function nameByBytes(data: Uint8Array): string {
  return `bytes ${sha256Of(data).toString("hex")}`;
}
