import { createReadStream } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { crc32, createInflateRaw } from "node:zlib";
import type { ZipFile } from "yauzl";
import { formatSize } from "@/spec/payload-limits";
import { PayloadError } from "@/spec/payload-upload";
import type { ZippedFile } from "./entry-faults";

const CHUNK_BYTES = 256 * 1024;

/** Streams one file of a zip, and stops at the first byte beyond its declared size. yauzl checks no CRCs. */
export async function* readEntryContent(zip: ZipFile, zipPath: string, file: ZippedFile): AsyncGenerator<Buffer> {
  const { path, entry } = file;
  const refusal = (cause: string): PayloadError => new PayloadError([{ path, cause }]);
  let size = 0;
  let checksum = 0;
  try {
    for await (const chunk of await openEntry(zip, zipPath, file)) {
      size += chunk.length;
      if (size > entry.uncompressedSize) {
        const declared = formatSize(entry.uncompressedSize);
        throw refusal(`it unpacks to more than the ${declared} that the zip declares, as in a zip bomb`);
      }
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof PayloadError || isSystemError(error) ? error : refusal("its data in the zip is damaged");
  }
  if (size < entry.uncompressedSize) throw refusal("its data in the zip is cut short");
  if (checksum !== entry.crc32) throw refusal("its data in the zip is damaged: the CRC does not match");
}

/** A failing disk is not the zip's fault. */
export function isSystemError(error: unknown): boolean {
  return error instanceof Error && "syscall" in error;
}

/** Each file gets its own descriptor, since yauzl's streams take turns on one and cannot be read side by side. */
async function openEntry(zip: ZipFile, zipPath: string, { entry }: ZippedFile): Promise<AsyncIterable<Buffer>> {
  if (entry.compressedSize === 0) return Readable.from([]);
  const { fileDataStart: start } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
  const stored = createReadStream(zipPath, {
    start,
    end: start + entry.compressedSize - 1,
    highWaterMark: CHUNK_BYTES,
  });
  if (entry.compressionMethod === 0) return stored;
  // An error also destroys the last stream, which is how it reaches the reader.
  return pipeline(stored, createInflateRaw({ chunkSize: CHUNK_BYTES }), () => {});
}
