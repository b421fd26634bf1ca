// What the linker needs from its surroundings.
import type { Span } from "../diagnostics/diagnostic";

export type LzmaSettings = {
  dictionarySize: number;
  /** False trades size for several times the speed. */
  optimal: boolean;
  /** False finds matches with hash chains, which is quicker. */
  binaryTree: boolean;
  fastBytes: number;
  /** How many earlier places the search for a match tries. */
  depth: number;
  /** How many bits of the byte before, and of its position, a literal is predicted from. */
  contextBits: number;
  positionBits: number;
};

export type Compressor = {
  /** Changes whenever the same input could give other bytes. */
  name: string;
  /** How many calls may usefully run at once. */
  concurrency: number;
  /**
   * One stream for each item, of which none is empty. LZMA has five bytes of properties first, and an end marker. LZMA2
   * packets start with a reset and lack the end byte, so that results can be joined.
   */
  compress(method: "lzma" | "lzma2", items: Uint8Array[], settings: LzmaSettings): Promise<Uint8Array[]>;
};

/** Keeps compressed streams between builds. It may forget anything, and never fails. */
export type PackedCache = {
  get(key: string): Promise<Uint8Array[] | undefined>;
  put(keys: string[], streams: Uint8Array[]): Promise<void>;
};

export type Method = "zip" | "bzip" | "lzma" | "lzma2";

/** Unpacks a stream as the installer stores it, its properties first. LZMA2 needs its unpacked size. */
export type Decompress = (method: Method, packed: Iterable<Uint8Array>, size: number) => AsyncIterable<Uint8Array>;

export type Output = { write(data: Uint8Array, position: number): Promise<void>; close(): Promise<void> };

/** The files of an installer, by what follows its name: nothing for the program, or such as `-1.bin`. */
export type Outputs = { create(suffix: string): Promise<Output> };
export type Inputs = (suffix: string) => ReadAt | undefined;

/** Random access to a file. Fewer bytes come back only at its end. */
export type ReadAt = (offset: number, length: number) => Uint8Array;

export type Progress = { doneBytes: number; cachedBytes: number; totalBytes: number };

/** For work that is awaited later. Until then its failure must not count as unhandled. */
export function inBackground<T>(work: Promise<T>): Promise<T> {
  work.catch(() => undefined);
  return work;
}

/** A fault that the author can mend, found while the installer was being written. */
export class LinkError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly span?: Span,
  ) {
    super(message);
  }
}
