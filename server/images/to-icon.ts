import sharp, { type Sharp } from "sharp";
import { PayloadError } from "@/spec/payload-upload";
import { hasIcoSignature, type IconImage, readIco, writeIco } from "./ico-file";

const BITMAP_SIZES = [16, 20, 24, 32, 40, 48, 64];
/** Stored as PNG, as Windows' own icons do at this size. */
const LARGEST_SIZE = 256;
const MAX_PIXELS = 8192 * 8192;

/** Looking at the signature ourselves keeps sharp's other decoders, such as SVG, away from uploads. */
const SIGNATURES = { PNG: /^89504e470d0a1a0a/, JPEG: /^ffd8ff/, WebP: /^52494646.{8}57454250/ };

/** Makes a multi-size .ico of a PNG, JPEG or WebP image, and passes a sound .ico through. */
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

function refusal(cause: string): PayloadError {
  return new PayloadError([{ path: "", cause }]);
}

async function decodeToSquare(input: Buffer): Promise<Buffer> {
  const start = input.toString("hex", 0, 12);
  const format = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
  if (!format) throw refusal("an icon must be a PNG, JPEG, WebP or .ico file, and this is none of those");
  const damaged = (): never => {
    throw refusal(`this ${format} image is damaged or cut short`);
  };
  const image = sharp(input, { limitInputPixels: false, failOn: "error" });
  const { width, height } = await image.metadata().catch(damaged);
  if (width * height > MAX_PIXELS) {
    throw refusal(`this image has ${width} by ${height} pixels, over the limit of 8192 by 8192`);
  }
  return image
    .rotate()
    .toColourspace("srgb")
    .ensureAlpha()
    .resize(LARGEST_SIZE, LARGEST_SIZE, { fit: "contain", background: { r: 0, g: 0, b: 0, alpha: 0 } })
    .raw()
    .toBuffer()
    .catch(damaged);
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
