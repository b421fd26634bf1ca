import { asStoredPackets, looksIncompressible } from "./incompressible";
import { dictionaryByte, fitTo, forPartOfFile, forPrograms, payloadSettings, segmentLimit } from "./lzma-settings";
import type { PayloadJob } from "./payload";
import type { LzmaSettings } from "./ports";
import { nameByBytes, nameByFiles, readSegment, type Segment } from "./segments";

/** A segment's bytes in the installer, in pieces. */
export type Packed = Segment & { stored: Uint8Array[] };

/** Changes whenever the same files and settings could give other bytes. */
export const PACKING_VERSION = 2;

const LZMA2_END = Uint8Array.of(0);
/** Properties and an end marker. */
const EMPTY_LZMA = Buffer.from("5d001000000083fffbffffc0000000", "hex");

const isPart = ({ chunk, size }: Segment): boolean => size < chunk.size;

/** Segments are read into buffers that are used again. Left to the collector, they would pile up. */
const spareRooms = new WeakMap<PayloadJob, Uint8Array<ArrayBuffer>[]>();

type Streams = { streams: Uint8Array[]; wasCached: boolean };

async function streamsOf(
  job: PayloadJob,
  segments: Segment[],
  method: "lzma" | "lzma2",
  settings: LzmaSettings,
): Promise<Streams> {
  const { compressor, cache } = job;
  if (segments.length === 0) return { streams: [], wasCached: false };
  const keyOf = (names: string[]): string =>
    JSON.stringify([PACKING_VERSION, compressor.name, method, settings, names]);
  const byFiles = keyOf(segments.map(nameByFiles));
  const known = await cache?.get(byFiles);
  if (known) return { streams: known, wasCached: true };

  const rooms = spareRooms.get(job) ?? [];
  spareRooms.set(job, rooms);
  const room = rooms.pop() ?? new Uint8Array(segmentLimit(job.model));
  try {
    const items = segments.map((segment) => readSegment(job, segment, segments.length === 1 ? room : undefined));
    const [first] = items;
    if (method === "lzma2" && items.length === 1 && first && looksIncompressible(first)) {
      return { streams: [asStoredPackets(first)], wasCached: false };
    }
    const byBytes = cache && segments.some(isPart) ? keyOf(items.map(nameByBytes)) : undefined;
    const unchanged = byBytes === undefined ? undefined : await cache?.get(byBytes);
    const streams = unchanged ?? (await compressor.compress(method, items, settings));
    await cache?.put(byBytes === undefined ? [byFiles] : [byFiles, byBytes], streams);
    return { streams, wasCached: unchanged !== undefined };
  } finally {
    rooms.push(room);
  }
}

function isMostlyPrograms(segments: Segment[]): boolean {
  const members = segments.flatMap(({ chunk }) => chunk.members);
  return members.reduce((balance, { isProgram, file }) => balance + (isProgram ? file.size : -file.size), 0) > 0;
}

export async function pack(job: PayloadJob, batch: Segment[]): Promise<{ packed: Packed[]; wasCached: boolean }> {
  const { header, settings: directives } = job.model;
  const method = header.compression === "lzma" ? "lzma" : "lzma2";
  const usual = batch.some(isPart) ? forPartOfFile(payloadSettings(directives)) : payloadSettings(directives);
  const wanted = batch.filter(({ chunk, size }) => chunk.compress && size > 0);
  const settings = fitTo(
    Math.max(0, ...wanted.map(({ chunk }) => chunk.size)),
    method === "lzma2" && isMostlyPrograms(wanted) ? forPrograms(usual) : usual,
  );
  const { streams, wasCached } = await streamsOf(job, wanted, method, settings);
  const streamOf = new Map(wanted.map((segment, index) => [segment, streams[index]]));

  function storedForm(segment: Segment): Uint8Array[] {
    const { chunk, start, size } = segment;
    if (!chunk.compress) return [readSegment(job, segment)];
    const stream = streamOf.get(segment);
    if (method === "lzma") return [stream ?? EMPTY_LZMA];
    return [
      ...(start === 0 ? [Uint8Array.of(dictionaryByte(fitTo(chunk.size, settings)))] : []),
      ...(stream ? [stream] : []),
      ...(start + size === chunk.size ? [LZMA2_END] : []),
    ];
  }
  return { packed: batch.map((segment) => ({ ...segment, stored: storedForm(segment) })), wasCached };
}
