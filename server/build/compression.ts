import { writeFileSync } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { availableParallelism, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createInflate } from "node:zlib";
import { encode, FormatError, u32 } from "@/compiler/engine/codec";
import type { Compressor, LzmaSettings, Method } from "@/compiler/link/ports";
import { findSevenZip } from "./find-seven-zip";
import { runSevenZip, SevenZipError } from "./seven-zip";
import { packedStreams } from "./seven-zip-archive";
import { unwrapXz, wrapInXz } from "./xz-container";

/** An encoder's tables and the segment that it is given, in dictionaries. */
const MEMORY_PER_DICTIONARY = 18;
/** lc=3, lp=0, pb=2, which are 7-Zip's defaults. */
const LZMA_PROPERTIES = 0x5d;
const LZMA_PROPERTIES_SIZE = 5;

/** One thread for each process, since 7-Zip's output depends on its thread count. */
function methodArguments(method: string, settings: LzmaSettings): string[] {
  const { dictionarySize, optimal, binaryTree, fastBytes, depth, contextBits, positionBits } = settings;
  const search = `a=${Number(optimal)}:mf=${binaryTree ? "bt4" : "hc4"}:fb=${fastBytes}:mc=${depth}`;
  return [`-m0=${method}:d=${dictionarySize}b:${search}:lc=${contextBits}:lp=${positionBits}`, "-mmt=1"];
}

/** One for each core, as far as memory allows. */
export function encodersFor({ dictionarySize }: LzmaSettings, memoryBytes = totalmem() / 2): number {
  const fitting = Math.floor(memoryBytes / (Math.max(dictionarySize, 2 ** 22) * MEMORY_PER_DICTIONARY));
  return Math.max(1, Math.min(availableParallelism(), fitting));
}

export function createCompressor(signal?: AbortSignal, concurrency = 1): Compressor {
  return {
    name: `7-Zip ${findSevenZip().version}`,
    concurrency,
    async compress(method, items, settings) {
      const [first] = items;
      if (!first) return [];
      if (method === "lzma") {
        const properties = Uint8Array.of(LZMA_PROPERTIES, ...encode(u32, settings.dictionarySize));
        const streams = await compressAsFiles(items, methodArguments("LZMA:eos", settings), signal);
        return streams.map((stream) => Buffer.concat([properties, stream]));
      }
      const args = methodArguments("LZMA2", settings);
      if (items.length > 1) return (await compressAsFiles(items, args, signal)).map((stream) => stream.subarray(0, -1));
      // `buffer` would make two more copies on the way.
      const pieces = await Readable.from(runSevenZip(["a", "-txz", "-an", "-so", ...args], items, signal)).toArray();
      return [unwrapXz(Buffer.concat(pieces), first.length)];
    },
  };
}

/** One run for all items. 7-Zip takes the files in the order of their names. */
async function compressAsFiles(items: Uint8Array[], method: string[], signal?: AbortSignal): Promise<Uint8Array[]> {
  const folder = await mkdtemp(join(tmpdir(), "setupsmith-lzma-"));
  try {
    for (const [index, item] of items.entries()) writeFileSync(join(folder, `${1_000_000 + index}.item`), item);
    const archive = join(folder, "packed.7z");
    const args = ["a", "-t7z", "-ms=off", "-mhc=off", "-mf=off", ...method, archive, join(folder, "*.item")];
    await buffer(runSevenZip(args, undefined, signal));
    return packedStreams(await readFile(archive), items.length);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function* decompress(
  method: Method,
  packed: Iterable<Uint8Array>,
  size: number,
): AsyncGenerator<Uint8Array> {
  try {
    if (method === "zip") yield* Readable.from(packed).pipe(createInflate());
    else if (method === "bzip") yield* runSevenZip(["e", "-tbzip2", "-so"], packed);
    else if (method === "lzma") yield* runSevenZip(["e", "-tlzma", "-so"], asLzmaFile(packed));
    else yield* runSevenZip(["e", "-txz", "-so"], wrapInXz(packed, size));
  } catch (error) {
    throw error instanceof SevenZipError || method === "zip"
      ? new FormatError("Its compressed data is damaged.")
      : error;
  }
}

/** A .lzma file has the unpacked size after the properties. All ones means that an end marker follows the data. */
function* asLzmaFile(packed: Iterable<Uint8Array>): Generator<Uint8Array> {
  let isFirst = true;
  for (const piece of packed) {
    if (isFirst) yield Uint8Array.of(...piece.subarray(0, LZMA_PROPERTIES_SIZE), ...new Uint8Array(8).fill(0xff));
    yield piece.subarray(isFirst ? LZMA_PROPERTIES_SIZE : 0);
    isFirst = false;
  }
}
