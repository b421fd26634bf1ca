import sharp, { type Sharp } from "sharp";
import { decodeUnicode } from "@/compiler/source/decode-text";
import { PayloadError } from "@/spec/payload-upload";
import { bmpSize, type Pixels, readBmp, readIconBitmap } from "./bmp-file";
import { readIco } from "./ico-file";
import { refusal } from "./refusal";

const MAX_PIXELS = 8192 * 8192;
/** Enough for the largest picture that a wizard shows, at the largest display scale. */
const KEPT_SIZE = 2048;
const MAX_SECONDS = 20;

/** Looking at the signature ourselves keeps sharp's other decoders away from users' files. */
const SIGNATURES = {
  PNG: /^89504e470d0a1a0a/,
  JPEG: /^ffd8ff/,
  WebP: /^52494646.{8}57454250/,
  BMP: /^424d/,
  ICO: /^00000100/,
};

type Format = keyof typeof SIGNATURES | "SVG";

export function sharpOf({ width, height, rgba }: Pixels): Sharp {
  return sharp(rgba, { raw: { width, height, channels: 4 } });
}

export async function pixelsOf(image: Sharp): Promise<Pixels> {
  const { data, info } = await image.toColourspace("srgb").ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, rgba: data };
}

function formatOf(input: Buffer): Format | undefined {
  const start = input.toString("hex", 0, 12);
  const binary = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
  if (binary) return binary as Format;
  const text = decodeUnicode(input) ?? input.toString("latin1");
  return /^\s*</.test(text) && /<svg[\s>/]/.test(text) ? "SVG" : undefined;
}

function limitSize({ width, height }: { width: number; height: number }): void {
  if (width * height <= MAX_PIXELS) return;
  throw refusal(`this image has ${width} by ${height} pixels, over the limit of 8192 by 8192`);
}

function fromBitmap(pixels: Pixels | undefined): Sharp {
  if (!pixels) throw refusal("this bitmap is compressed or of a very old kind; save it as PNG");
  return sharpOf(pixels);
}

async function open(input: Buffer, format: Format): Promise<Sharp> {
  if (format === "BMP") {
    limitSize(bmpSize(input));
    return fromBitmap(readBmp(input));
  }
  if (format === "ICO") {
    const rank = (description: Buffer): number => (description[0] || 256) * 64 + description.readUInt16LE(6);
    const [best] = (readIco(input) ?? []).sort((a, b) => rank(b.description) - rank(a.description));
    if (!best) throw new RangeError("The icon holds no image.");
    return formatOf(best.data) === "PNG" ? open(best.data, "PNG") : fromBitmap(readIconBitmap(best.data));
  }
  // An SVG that is read from memory has no base address, so the renderer follows no reference to a file or a host.
  const image = sharp(input, { limitInputPixels: false, failOn: "error" });
  if (format !== "SVG") limitSize(await image.metadata());
  return image.rotate();
}

/** Reads any picture that we accept, upright, and no larger than a wizard needs. An SVG is drawn at that size. */
export async function decodeImage(bytes: Uint8Array): Promise<Pixels> {
  const input = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const format = formatOf(input);
  if (!format) throw refusal("a picture must be a PNG, JPEG, SVG, WebP, BMP or .ico file, and this is none of those");
  try {
    const image = (await open(input, format)).timeout({ seconds: MAX_SECONDS });
    return await pixelsOf(image.resize(KEPT_SIZE, KEPT_SIZE, { fit: "inside", withoutEnlargement: format !== "SVG" }));
  } catch (error) {
    if (error instanceof PayloadError) throw error;
    if (String(error).includes("timeout")) throw refusal(`this ${format} image takes too long to draw`);
    throw refusal(`this ${format} image is damaged or cut short`);
  }
}
