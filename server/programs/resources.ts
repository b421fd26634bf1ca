import type { PeImage } from "./pe-image";

export const RESOURCE_TYPES = { icon: 3, iconGroup: 14, version: 16 } as const;

/** A resource that has a name, not a number, has the top bit of `id` set. */
type Branch = { id: number; offset: number };

export type Resource = { id: number; load(): Promise<Buffer | undefined> };

const SUBDIRECTORY = 0x8000_0000;
const MAX_RESOURCE_BYTES = 2 ** 20;
const US_ENGLISH = 1033;

/** The resources of one type, in the file's order. The walk has a fixed depth, so a tree with loops is harmless. */
export async function listResources(image: PeImage, type: number): Promise<Resource[]> {
  if (image.resourceAddress === 0) return [];
  const ofType = (await readDirectory(image, SUBDIRECTORY)).find(({ id }) => id === type);
  if (!ofType) return [];
  const branches = await readDirectory(image, ofType.offset);
  return branches.map(({ id, offset }) => ({ id, load: () => loadResource(image, offset) }));
}

async function readDirectory(image: PeImage, offset: number): Promise<Branch[]> {
  if (offset < SUBDIRECTORY) return [];
  const address = image.resourceAddress + offset - SUBDIRECTORY;
  const header = await image.readVirtual(address, 16);
  const entries = await image.readVirtual(address + 16, (header.readUInt16LE(12) + header.readUInt16LE(14)) * 8);
  return Array.from({ length: Math.floor(entries.length / 8) }, (_, index) => ({
    id: entries.readUInt32LE(index * 8),
    offset: entries.readUInt32LE(index * 8 + 4),
  }));
}

async function loadResource(image: PeImage, offset: number): Promise<Buffer | undefined> {
  const languages = await readDirectory(image, offset);
  const leaf = languages.find(({ id }) => id === US_ENGLISH) ?? languages[0];
  if (!leaf) return undefined;
  const location = await image.readVirtual(image.resourceAddress + leaf.offset, 8);
  const size = location.readUInt32LE(4);
  if (size > MAX_RESOURCE_BYTES) return undefined;
  const data = await image.readVirtual(location.readUInt32LE(0), size);
  return data.length === size ? data : undefined;
}
