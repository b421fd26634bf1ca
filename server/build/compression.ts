import { mkdtemp, readFile, rm } from "node:fs/promises";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createInflate } from "node:zlib";
import { encode, FormatError, u32 } from "@/compiler/engine/codec";
import type { Compressor, LzmaSettings, Method } from "@/compiler/link/ports";
import { runSevenZip, SevenZipError } from "./seven-zip";
import { unwrapXz, wrapInXz } from "./xz-container";

/** Each encoder takes about 130 MB at the default level. */
const MAX_ENCODERS = 16;
/** lc=3, lp=0, pb=2, which are 7-Zip's defaults. */
const LZMA_PROPERTIES = 0x5d;
const LZMA_PROPERTIES_SIZE = 5;
const ARCHIVE_HEADER_SIZE = 32;

/** One thread for each process, since 7-Zip's output depends on its thread count. */
function methodArguments(method: string, { dictionarySize, optimal, fastBytes }: LzmaSettings): string[] {
  return [
    `-m0=${method}:d=${dictionarySize}b:a=${Number(optimal)}:mf=${optimal ? "bt4" : "hc4"}:fb=${fastBytes}`,
    "-mmt=1",
  ];
}

export function createCompressor(
  signal?: AbortSignal,
  concurrency = Math.min(availableParallelism(), MAX_ENCODERS),
): Compressor {
  return {
    concurrency,
    async lzma2(data, settings) {
      const args = ["a", "-txz", "-an", "-so", ...methodArguments("LZMA2", settings)];
      return unwrapXz(await buffer(runSevenZip(args, [data], signal)), data.length);
    },
    // 7-Zip writes LZMA only into a .7z file, where the stream lies between the two headers.
    async lzma(data, settings) {
      const folder = await mkdtemp(join(tmpdir(), "setupsmith-lzma-"));
      try {
        const path = join(folder, "block.7z");
        await buffer(
          runSevenZip(
            ["a", "-t7z", "-mhc=off", "-mf=off", ...methodArguments("LZMA:eos", settings), path],
            [data],
            signal,
          ),
        );
        const archive = await readFile(path);
        const stream = archive.subarray(ARCHIVE_HEADER_SIZE, ARCHIVE_HEADER_SIZE + archive.readUInt32LE(12));
        return Buffer.concat([Uint8Array.of(LZMA_PROPERTIES), encode(u32, settings.dictionarySize), stream]);
      } finally {
        await rm(folder, { recursive: true, force: true });
      }
    },
  };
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
