// Reading the stored files: once to learn what they are, and again for the parts that must be compressed.
import { createHash } from "node:crypto";
import { type CompilerHost, HostError } from "../host/host";
import type { StoredFile } from "../model";
import { type Border, BorderFinder } from "./borders";
import { FILTER_WINDOW, filterWindows } from "./call-filter";
import { LinkError, type ReadAt } from "./ports";
import { examineProgram, type ProgramFacts } from "./program-file";

export type Reading = { host: CompilerHost; signal?: AbortSignal };

export type Surveyed = {
  file: StoredFile;
  sha256: Buffer;
  isProgram: boolean;
  isFiltered: boolean;
  version: ProgramFacts["version"];
  /** Where a large file may be cut. */
  borders: Border[];
  /** The hash of each block, by which a part that is read again is known to be unchanged. */
  blockHashes: Buffer[];
};

const BLOCK_SIZE = 16 * FILTER_WINDOW;

function readerOf({ host }: Reading, file: StoredFile): ReadAt {
  return (offset, length) => {
    try {
      return host.read(file.path, offset, length);
    } catch (error) {
      throw error instanceof HostError ? new LinkError("unreadable-file", error.message, file.span) : error;
    }
  };
}

function changed(file: StoredFile): LinkError {
  return new LinkError("file-changed", `"${file.path}" changed while the installer was being built.`, file.span);
}

function readBlock(reading: Reading, file: StoredFile, offset: number): Uint8Array {
  reading.signal?.throwIfAborted();
  const expected = Math.min(BLOCK_SIZE, file.size - offset);
  // Asking for a byte past the end shows whether the file has grown.
  const data = readerOf(reading, file)(offset, offset + expected === file.size ? expected + 1 : expected);
  if (data.length !== expected) throw changed(file);
  return data;
}

export const sha256Of = (data: Uint8Array | string): Buffer => createHash("sha256").update(data).digest();

/** A file above `cutAbove` bytes is searched for borders. */
export function survey(reading: Reading, file: StoredFile, cutAbove: number): Surveyed {
  const first = file.size > 0 ? readBlock(reading, file, 0) : new Uint8Array();
  const read: ReadAt = (offset, length) =>
    offset + length <= first.length || first.length === file.size
      ? first.subarray(offset, offset + length)
      : readerOf(reading, file)(offset, length);
  const { isX86Family, codeBytes, isSigned, version } = examineProgram(read, file.needsVersion);
  if (file.mustBeSigned && !isSigned) {
    const message = `"${file.path}" has no signature. Sign it, or remove the flag signcheck.`;
    throw new LinkError("unsigned-source", message, file.span);
  }
  // The filter would only disturb a library of resources.
  const isMostlyData = file.size > BLOCK_SIZE && codeBytes < file.size / 16;
  const facts = { file, version, isProgram: isX86Family, isFiltered: isX86Family && file.compress && !isMostlyData };
  if (file.size <= BLOCK_SIZE) {
    const sha256 = sha256Of(first);
    return { ...facts, sha256, borders: [], blockHashes: [sha256] };
  }
  const whole = createHash("sha256");
  const finder = file.size > cutAbove ? new BorderFinder() : undefined;
  const blockHashes: Buffer[] = [];
  for (let offset = 0; offset < file.size; offset += BLOCK_SIZE) {
    const block = offset === 0 ? first : readBlock(reading, file, offset);
    whole.update(block);
    blockHashes.push(sha256Of(block));
    finder?.scan(block, offset);
  }
  return { ...facts, sha256: whole.digest(), borders: finder?.borders ?? [], blockHashes };
}

/** Copies a stretch of a file into `target`, as it is stored. */
export function readStored(reading: Reading, surveyed: Surveyed, start: number, target: Uint8Array): void {
  const { file, isFiltered, blockHashes } = surveyed;
  const end = start + target.length;
  for (let offset = start - (start % BLOCK_SIZE); offset < end; offset += BLOCK_SIZE) {
    const block = readBlock(reading, file, offset);
    if (!blockHashes[offset / BLOCK_SIZE]?.equals(sha256Of(block))) throw changed(file);
    const stored = isFiltered ? new Uint8Array(block) : block;
    if (isFiltered) filterWindows(stored, offset, "encode");
    target.set(stored.subarray(Math.max(0, start - offset), end - offset), Math.max(0, offset - start));
  }
}
