import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { ByteReader, ByteWriter, bool, decode, encode, FormatError, record, u32 } from "../engine/codec";
import type { Compressor, Decompress, LzmaSettings, PackedCache, ReadAt } from "./ports";

const PIECE_SIZE = 4096;
const FRAME_SIZE = 9;
/** Far above any real header. It keeps a crafted file from filling the memory. */
const MAX_BLOCK_SIZE = 512 * 2 ** 20;
const blockHeader = record({ storedSize: u32, compressed: bool });

type Packing = { compressor: Compressor; cache?: PackedCache };

async function compress(
  data: Uint8Array,
  { compressor, cache }: Packing,
  settings: LzmaSettings,
): Promise<Uint8Array[]> {
  const key = JSON.stringify([compressor.name, "block", settings, createHash("sha256").update(data).digest("hex")]);
  const known = await cache?.get(key);
  const streams = known ?? (await compressor.compress("lzma", [data], settings));
  if (!known) await cache?.put([key], streams);
  return streams;
}

/** A block is a header and pieces of data, each led by its CRC-32. With no settings it is not compressed. */
export async function packBlock(data: Uint8Array, packing: Packing, settings?: LzmaSettings): Promise<Uint8Array> {
  const compressed = settings !== undefined && data.length > 0;
  const body = compressed ? Buffer.concat(await compress(data, packing, settings)) : data;
  const out = new ByteWriter();
  const addPiece = (piece: Uint8Array): void => {
    u32.write(out, crc32(piece));
    out.append(piece);
  };
  const storedSize = body.length + 4 * Math.ceil(body.length / PIECE_SIZE);
  addPiece(encode(blockHeader, { storedSize, compressed }));
  for (let at = 0; at < body.length; at += PIECE_SIZE) addPiece(body.subarray(at, at + PIECE_SIZE));
  return out.finish();
}

export async function unpackBlock(
  read: ReadAt,
  offset: number,
  decompress: Decompress,
): Promise<{ data: Uint8Array; end: number }> {
  const { storedSize, compressed } = decode(
    blockHeader,
    takePiece(new ByteReader(read(offset, FRAME_SIZE)), FRAME_SIZE - 4),
  );
  const stored = new ByteReader(read(offset + FRAME_SIZE, Math.min(storedSize, MAX_BLOCK_SIZE)));
  const pieces: Uint8Array[] = [];
  while (stored.offset < storedSize)
    pieces.push(takePiece(stored, Math.min(PIECE_SIZE, storedSize - stored.offset - 4)));
  const out = new ByteWriter();
  for await (const part of compressed ? decompress("lzma", pieces, 0) : pieces) {
    out.append(part);
    if (out.length > MAX_BLOCK_SIZE) throw new FormatError("A block of setup data is implausibly large.");
  }
  return { data: out.finish(), end: offset + FRAME_SIZE + storedSize };
}

function takePiece(input: ByteReader, size: number): Uint8Array {
  const expected = u32.read(input);
  const piece = input.take(Math.max(size, 0));
  if (crc32(piece) !== expected) throw new FormatError("A block of setup data is damaged.");
  return piece;
}
