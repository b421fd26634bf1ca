import sharp, { type Sharp } from "sharp";
import { decodeImage, sharpOf } from "./decode-image";
import { hasIcoSignature, type IconImage, readIco, writeIco } from "./ico-file";
import { refusal } from "./refusal";

const BITMAP_SIZES = [16, 20, 24, 32, 40, 48, 64];
/** Stored as PNG, as Windows' own icons do at this size. */
const LARGEST_SIZE = 256;

/** Makes a multi-size .ico of a picture, and passes a sound .ico through. */
export async function toIcon(bytes: Uint8Array): Promise<Uint8Array> {
  const input = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (hasIcoSignature(input)) {
    if (!readIco(input)) throw refusal("this .ico file is damaged or cut short");
    return bytes;
  }
  const square = await decodeToSquare(input);
  const raw = { width: LARGEST_SIZE, height: LARGEST_SIZE, channels: 4 } as const;
  const bitmaps = await Promise.all(BITMAP_SIZES.map((size) => toBitmap(sharp(square, { raw }), size)));
  const largest = { description: describe(LARGEST_SIZE), data: await sharp(square, { raw }).png().toBuffer() };
  return writeIco([...bitmaps, largest]);
}

async function decodeToSquare(input: Buffer): Promise<Buffer> {
  return sharpOf(await decodeImage(input))
    .resize(LARGEST_SIZE, LARGEST_SIZE, { fit: "contain", background: { r: 0, g: 0, b: 0, alpha: 0 } })
    .raw()
    .toBuffer();
}

function describe(size: number): Buffer {
  return Buffer.from([size % 256, size % 256, 0, 0, 1, 0, 32, 0]);
}

/** An icon's bitmap is bottom-up BGRA followed by a 1-bit mask, and its header counts the height of both. */
async function toBitmap(image: Sharp, size: number): Promise<IconImage> {
  const rgba = await image.resize(size, size).raw().toBuffer();
  const maskStride = Math.ceil(size / 32) * 4;
  const header = Buffer.alloc(40);
  const pixels = Buffer.alloc(rgba.length);
  const mask = Buffer.alloc(maskStride * size);
  header.writeUInt32LE(header.length, 0);
  header.writeInt32LE(size, 4);
  header.writeInt32LE(size * 2, 8);
  header.writeUInt16LE(1, 12);
  header.writeUInt16LE(32, 14);
  header.writeUInt32LE(pixels.length + mask.length, 20);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      const source = ((size - 1 - row) * size + column) * 4;
      const [red = 0, green = 0, blue = 0, alpha = 0] = rgba.subarray(source, source + 4);
      const maskByte = row * maskStride + (column >> 3);
      if (alpha === 0) mask.writeUInt8(mask.readUInt8(maskByte) | (0x80 >> (column & 7)), maskByte);
      else pixels.set([blue, green, red, alpha], (row * size + column) * 4);
    }
  }
  return { description: describe(size), data: Buffer.concat([header, pixels, mask]) };
}
