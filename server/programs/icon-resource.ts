import { type IconImage, isIconData, writeIco } from "../images/ico-file";
import type { PeImage } from "./pe-image";
import { listResources, RESOURCE_TYPES } from "./resources";

const GROUP_ENTRY_SIZE = 14;
const MAX_IMAGES = 32;

/** The first icon group, which is the one that Explorer shows, as an .ico file. */
export async function readIconResource(image: PeImage): Promise<Buffer | undefined> {
  const [first] = await listResources(image, RESOURCE_TYPES.iconGroup);
  const group = await first?.load();
  if (!group) return undefined;
  const icons = await listResources(image, RESOURCE_TYPES.icon);
  const images: IconImage[] = [];
  for (let index = 0; index < Math.min(group.readUInt16LE(4), MAX_IMAGES); index++) {
    const entry = 6 + index * GROUP_ENTRY_SIZE;
    const iconId = group.readUInt16LE(entry + 12);
    const data = await icons.find(({ id }) => id === iconId)?.load();
    if (data && isIconData(data)) images.push({ description: group.subarray(entry, entry + 8), data });
  }
  return images.length > 0 ? writeIco(images) : undefined;
}
