// What the linker needs from its surroundings.
import type { Span } from "../diagnostics/diagnostic";

export type LzmaSettings = {
  dictionarySize: number;
  /** False trades size for several times the speed. */
  optimal: boolean;
  fastBytes: number;
};

export type Compressor = {
  /** How many calls may usefully run at once. */
  concurrency: number;
  /** Five bytes of properties, then an LZMA stream with an end marker. */
  lzma(data: Uint8Array, settings: LzmaSettings): Promise<Uint8Array>;
  /** LZMA2 packets that start with a reset, and lack the end byte, so that results can be joined. */
  lzma2(data: Uint8Array, settings: LzmaSettings): Promise<Uint8Array>;
};

export type Method = "zip" | "bzip" | "lzma" | "lzma2";

/** Unpacks a stream as the installer stores it, its properties first. LZMA2 needs its unpacked size. */
export type Decompress = (method: Method, packed: Iterable<Uint8Array>, size: number) => AsyncIterable<Uint8Array>;

export type Output = { write(data: Uint8Array, position: number): Promise<void> };

/** Random access to a file. Fewer bytes come back only at its end. */
export type ReadAt = (offset: number, length: number) => Uint8Array;

export type Progress = { doneBytes: number; totalBytes: number };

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
