/** `description` is the 8 bytes that .ico files and icon groups share: width, height, colours, planes and depth. */
export type IconImage = { description: Buffer; data: Buffer };

const HEADER_SIZE = 6;
const ENTRY_SIZE = 16;
const PNG_SIGNATURE = 0x89504e47;
const BITMAP_HEADER_SIZES = [40, 108, 124];

export function writeIco(images: IconImage[]): Buffer {
  const directory = Buffer.alloc(HEADER_SIZE + ENTRY_SIZE * images.length);
  directory.writeUInt16LE(1, 2);
  directory.writeUInt16LE(images.length, 4);
  let offset = directory.length;
  for (const [index, { description, data }] of images.entries()) {
    const entry = HEADER_SIZE + ENTRY_SIZE * index;
    description.copy(directory, entry);
    directory.writeUInt32LE(data.length, entry + 8);
    directory.writeUInt32LE(offset, entry + 12);
    offset += data.length;
  }
  return Buffer.concat([directory, ...images.map(({ data }) => data)]);
}

export function hasIcoSignature(bytes: Buffer): boolean {
  return bytes.length >= HEADER_SIZE && bytes.readUInt32LE(0) === 0x10000;
}

/** Gives nothing unless every image that the file lists is there. */
export function readIco(bytes: Buffer): IconImage[] | undefined {
  if (!hasIcoSignature(bytes)) return undefined;
  const images: IconImage[] = [];
  let unclaimed = bytes.length;
  for (let index = 0; index < bytes.readUInt16LE(4); index++) {
    const entry = HEADER_SIZE + ENTRY_SIZE * index;
    if (entry + ENTRY_SIZE > bytes.length) return undefined;
    const size = bytes.readUInt32LE(entry + 8);
    const offset = bytes.readUInt32LE(entry + 12);
    const data = bytes.subarray(offset, offset + size);
    unclaimed -= size;
    if (data.length < size || unclaimed < 0 || !isIconData(data)) return undefined;
    images.push({ description: bytes.subarray(entry, entry + 8), data });
  }
  return images.length > 0 ? images : undefined;
}

export function isIconData(data: Buffer): boolean {
  return (
    data.length > 40 && (data.readUInt32BE(0) === PNG_SIGNATURE || BITMAP_HEADER_SIZES.includes(data.readUInt32LE(0)))
  );
}
