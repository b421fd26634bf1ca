// 7-Zip writes LZMA, or several streams in one run, only into a .7z file.
import { ByteReader, u8 } from "@/compiler/engine/codec";

const SIGNATURE_HEADER_SIZE = 32;
const HEADER_OFFSET_AT = 12;
/** The ids of the header, its streams and their packing; then the position of the first stream. */
const OPENING = [0x01, 0x04, 0x06, 0x00];
const SIZES_ID = 0x09;

/** The leading ones of the first byte count the bytes that follow. Its other bits are the highest. */
function readNumber(input: ByteReader): number {
  const first = u8.read(input);
  const extra = Math.clz32(~first << 24);
  const low = input.take(extra).reduceRight((sum, byte) => sum * 256 + byte, 0);
  return low + (first & (0x7f >> extra)) * 256 ** extra;
}

/** The packed streams of an archive whose header is not compressed. */
export function packedStreams(archive: Buffer, count: number): Uint8Array[] {
  const body = new ByteReader(archive.subarray(SIGNATURE_HEADER_SIZE));
  const header = new ByteReader(body.bytes.subarray(archive.readUInt32LE(HEADER_OFFSET_AT)));
  if (![...OPENING, count, SIZES_ID].every((expected) => readNumber(header) === expected)) {
    throw new Error(`7-Zip did not write ${count} separate streams.`);
  }
  return Array.from({ length: count }, () => body.take(readNumber(header)));
}
