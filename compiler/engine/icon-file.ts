import { ByteReader, FormatError, fields, raw, record, repeated, u16, u32 } from "./codec";
import { words } from "./words";

/** `shape` is the width, height, colour count, planes and depth, which an icon group repeats as they are. */
export type IconImage = { shape: Uint8Array; data: Uint8Array };

export const iconDirectory = record(fields(u16, words("reserved type count")));
export const iconGroupItem = record({ shape: raw(8), size: u32, id: u16 });
const iconFileItem = record({ shape: raw(8), size: u32, offset: u32 });

/** The images of an .ico file, or undefined if it is none. */
export function parseIconFile(bytes: Uint8Array): IconImage[] | undefined {
  try {
    const input = new ByteReader(bytes);
    const { reserved, count } = iconDirectory.read(input);
    const items = repeated(iconFileItem, count).read(input);
    if (reserved !== 0 || count === 0 || items.some(({ offset, size }) => offset + size > bytes.length))
      return undefined;
    return items.map(({ shape, offset, size }) => ({ shape, data: bytes.subarray(offset, offset + size) }));
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
