import type { Entry } from "yauzl";
import { formatSize, totalSize } from "@/spec/payload-limits";
import type { PayloadFault } from "@/spec/payload-upload";

export type ZippedFile = { path: string; size: number; entry: Entry };

export const DROP_THE_FOLDER = "unpack the zip and drop the folder instead";

const METHOD_NAMES: Record<number, string> = {
  9: "Deflate64, which Windows Explorer uses for large archives and",
  12: "BZip2, which",
  14: "LZMA, which",
  93: "Zstandard, which",
  95: "XZ, which",
  98: "PPMd, which",
};
/** Systems whose attributes hold a Unix mode: Unix and macOS. */
const UNIX_HOSTS = [3, 19];
const UNIX_TYPES = { unset: 0, pipe: 0o01, folder: 0o04, file: 0o10, link: 0o12 };
const LOCAL_HEADER_SIZE = 30;

/** Deflate cannot do better: two bits for a run of 258 bytes. */
const MAX_DEFLATE_RATIO = 1032;
/** A zip may unpack to this much at any ratio, so that a blank database or disk image passes. */
const ANY_RATIO_BYTES = 512 * 2 ** 20;
const MAX_RATIO = 100;

/** What the zip's directory alone shows to be wrong with a file. */
export function entryFault(entry: Entry): string | undefined {
  const type = UNIX_HOSTS.includes(entry.versionMadeBy >> 8) ? entry.externalFileAttributes >>> 28 : UNIX_TYPES.unset;
  if (type === UNIX_TYPES.link) return "it is a symbolic link; put the file itself in the zip";
  // Info-ZIP marks what it read from standard input as a pipe, with the content stored as usual.
  if (!Object.values(UNIX_TYPES).includes(type)) return "it is a device or socket, not a file";
  if (entry.isEncrypted()) return `it is encrypted; ${DROP_THE_FOLDER}`;
  if (!entry.canDecodeFileData()) {
    const method = METHOD_NAMES[entry.compressionMethod] ?? `method ${entry.compressionMethod}, which`;
    return `it is compressed with ${method} Setupsmith cannot read; ${DROP_THE_FOLDER}`;
  }
  if (entry.uncompressedSize > entry.compressedSize * MAX_DEFLATE_RATIO) {
    const sizes = `${formatSize(entry.compressedSize)} unpack to ${formatSize(entry.uncompressedSize)}`;
    return `the zip claims that its ${sizes}, which is impossible; it is damaged or a zip bomb`;
  }
  return undefined;
}

export function findBombFaults(files: ZippedFile[], zipName: string, zipSize: number): PayloadFault[] {
  const byPosition = files.toSorted(
    (a, b) => a.entry.relativeOffsetOfLocalHeader - b.entry.relativeOffsetOfLocalHeader,
  );
  for (const [index, { path, entry }] of byPosition.entries()) {
    const next = byPosition[index + 1];
    const end = entry.relativeOffsetOfLocalHeader + LOCAL_HEADER_SIZE + entry.compressedSize;
    if (next && next.entry.relativeOffsetOfLocalHeader < end) {
      return [{ path: next.path, cause: `its data overlaps that of "${path}", as in a zip bomb` }];
    }
  }
  const unpacked = totalSize(files);
  if (unpacked <= ANY_RATIO_BYTES || unpacked <= zipSize * MAX_RATIO) return [];
  const growth = `its ${formatSize(zipSize)} unpack to ${formatSize(unpacked)}, as in a zip bomb`;
  const limit = `beyond ${formatSize(ANY_RATIO_BYTES)}, the limit is ${MAX_RATIO} times the zip's size`;
  return [{ path: zipName, cause: `${growth} (${limit}); if the files are genuine, ${DROP_THE_FOLDER}` }];
}
