// 7-Zip streams LZMA2 only inside the xz container, while installers hold the bare packets.
import { crc32 } from "node:zlib";
import { encode, u32 } from "@/compiler/engine/codec";

const STREAM_HEADER_SIZE = 12;
const NO_CHECKSUM = [0, 0];

/** The LZMA2 packets of a single-block xz stream, without their end byte. They must unpack to `size` bytes. */
export function unwrapXz(xz: Buffer, size: number): Uint8Array {
  const start = STREAM_HEADER_SIZE + (xz.readUInt8(STREAM_HEADER_SIZE) + 1) * 4;
  let [at, unpacked] = [start, 0];
  for (let control = xz.readUInt8(at); control !== 0; control = xz.readUInt8(at)) {
    const length = xz.readUInt16BE(at + 1) + 1;
    const isStored = control < 0x80;
    unpacked += isStored ? length : length + ((control & 0x1f) << 16);
    at += isStored ? 3 + length : (control >= 0xc0 ? 6 : 5) + xz.readUInt16BE(at + 3) + 1;
  }
  if (unpacked !== size) throw new Error(`7-Zip compressed ${unpacked} of ${size} bytes.`);
  return xz.subarray(start, at);
}

/** An xz stream around LZMA2 data as an installer stores it, with the dictionary byte first. */
export function* wrapInXz(stored: Iterable<Uint8Array>, unpackedSize: number): Generator<Uint8Array> {
  yield Uint8Array.of(0xfd, 0x37, 0x7a, 0x58, 0x5a, 0, ...withCrc(NO_CHECKSUM));
  let blockSize = 0;
  for (const piece of stored) {
    const data =
      blockSize > 0 ? piece : Buffer.concat([withCrc([2, 0, 0x21, 1, piece[0] ?? 0, 0, 0, 0]), piece.subarray(1)]);
    blockSize += data.length;
    yield data;
  }
  const records = [0, 1, ...varint(blockSize), ...varint(unpackedSize)];
  const index = withCrc([...records, ...padding(records.length)]);
  const footer = [...encode(u32, index.length / 4 - 1), ...NO_CHECKSUM];
  yield Uint8Array.of(...padding(blockSize), ...index, ...crcOf(footer), ...footer, 0x59, 0x5a);
}

const crcOf = (bytes: number[]): Uint8Array => encode(u32, crc32(Uint8Array.from(bytes)));
const withCrc = (bytes: number[]): Uint8Array => Uint8Array.of(...bytes, ...crcOf(bytes));
const padding = (length: number): Uint8Array => new Uint8Array((4 - (length % 4)) % 4);
const varint = (value: number): number[] =>
  value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))];
