// sharp neither reads nor writes Windows bitmaps.

/** Rows from the top, four bytes a pixel: red, green, blue and alpha. */
export type Pixels = { width: number; height: number; rgba: Buffer };

const FILE_HEADER_SIZE = 14;
const INFO_HEADER_SIZE = 40;
const [UNCOMPRESSED, BIT_FIELDS] = [0, 3];
const USUAL_MASKS: Record<number, number[]> = {
  16: [0x7c00, 0x3e0, 0x1f, 0],
  24: [0xff0000, 0xff00, 0xff, 0],
  32: [0xff0000, 0xff00, 0xff, 0xff000000],
};

function strideOf(width: number, depth: number): number {
  return Math.ceil((width * depth) / 32) * 4;
}

/** A 24-bit bitmap, so without the alpha channel. */
export function writeBmp({ width, height, rgba }: Pixels): Buffer {
  const start = FILE_HEADER_SIZE + INFO_HEADER_SIZE;
  const stride = strideOf(width, 24);
  const file = Buffer.alloc(start + stride * height);
  file.write("BM", "latin1");
  file.writeUInt32LE(file.length, 2);
  file.writeUInt32LE(start, 10);
  file.writeUInt32LE(INFO_HEADER_SIZE, 14);
  file.writeInt32LE(width, 18);
  file.writeInt32LE(height, 22);
  file.writeUInt16LE(1, 26);
  file.writeUInt16LE(24, 28);
  file.writeUInt32LE(stride * height, 34);
  for (let y = 0; y < height; y++) {
    const row = start + (height - 1 - y) * stride;
    for (let x = 0; x < width; x++) file.writeUIntLE(rgba.readUIntBE((y * width + x) * 4, 3), row + x * 3, 3);
  }
  return file;
}

export function bmpSize(file: Buffer): { width: number; height: number } {
  return { width: file.readInt32LE(18), height: Math.abs(file.readInt32LE(22)) };
}

/** Gives nothing for a compressed bitmap. Throws a RangeError if the file is cut short. */
export function readBmp(file: Buffer): Pixels | undefined {
  return readBitmap(file.subarray(FILE_HEADER_SIZE), file.readUInt32LE(10) - FILE_HEADER_SIZE);
}

/** An icon's bitmap has no file header, and ends in a 1-bit mask that its height counts too. */
export function readIconBitmap(data: Buffer): Pixels | undefined {
  return readBitmap(data);
}

function masksOf(data: Buffer, depth: number): number[] | undefined {
  const compression = data.readUInt32LE(16);
  if (compression === UNCOMPRESSED) return USUAL_MASKS[[1, 4, 8].includes(depth) ? 24 : depth];
  if (compression !== BIT_FIELDS || (depth !== 16 && depth !== 32)) return undefined;
  const count = data.readUInt32LE(0) >= INFO_HEADER_SIZE + 16 ? 4 : 3;
  return [0, 1, 2, 3].map((index) => (index < count ? data.readUInt32LE(INFO_HEADER_SIZE + index * 4) : 0));
}

function readBitmap(data: Buffer, pixelsAt?: number): Pixels | undefined {
  const isIcon = pixelsAt === undefined;
  const [headerSize, width, depth] = [data.readUInt32LE(0), data.readInt32LE(4), data.readUInt16LE(14)];
  const signedHeight = Math.trunc(data.readInt32LE(8) / (isIcon ? 2 : 1));
  const height = Math.abs(signedHeight);
  const masks = masksOf(data, depth);
  if (!masks || headerSize < INFO_HEADER_SIZE) return undefined;
  const start = pixelsAt ?? headerSize + 4 * (depth <= 8 ? data.readUInt32LE(32) || 2 ** depth : 0);
  const stride = strideOf(width, depth);
  const end = start + stride * height;
  if (width < 1 || height < 1 || end > data.length) throw new RangeError("The bitmap is cut short.");

  const bitsAt = (row: number, x: number, bits: number): number =>
    (data.readUInt8(row + ((x * bits) >> 3)) >> (8 - bits - ((x * bits) & 7))) & (2 ** bits - 1);
  const rowAt = (y: number): number => (signedHeight > 0 ? height - 1 - y : y);
  const rgba = Buffer.alloc(width * height * 4);
  let hasAlpha = false;
  for (let y = 0, at = 0; y < height; y++) {
    const row = start + rowAt(y) * stride;
    for (let x = 0; x < width; x++) {
      const value =
        depth <= 8
          ? data.readUIntLE(headerSize + 4 * bitsAt(row, x, depth), 3)
          : data.readUIntLE(row + (x * depth) / 8, depth / 8);
      for (const mask of masks) rgba[at++] = mask && Math.round((((value & mask) >>> 0) / mask) * 255);
      hasAlpha ||= rgba[at - 1] !== 0;
    }
  }
  // Many programs leave the fourth byte of every pixel at zero, and mean an opaque picture.
  for (let y = 0; y < height && !hasAlpha; y++) {
    const maskRow = end + rowAt(y) * strideOf(width, 1);
    for (let x = 0; x < width; x++) rgba[(y * width + x) * 4 + 3] = isIcon && bitsAt(maskRow, x, 1) ? 0 : 255;
  }
  return { width, height, rgba };
}
